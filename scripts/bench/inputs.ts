import { existsSync, mkdirSync, openSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { simulateBedGraphs } from '../simulate/bedgraphs.ts';
import { simulateCounts, type CountOptions } from '../simulate/counts.ts';
import { simulateGenes } from '../simulate/genes.ts';
import { simulateSam } from '../simulate/sam.ts';
import { timed } from './measure.ts';

/** Bins of 200 bases in a human genome, and in a tenth of one. */
export const GENOME = 15_000_000;
export const TENTH = 1_500_000;

/** Simulated inputs, each a folder that is made on first use. Sizes are given at full scale. */
export class Inputs {
  constructor(
    private readonly folder: string,
    private readonly scale: number,
  ) {}

  scaled(size: number): number {
    return Math.round(size * this.scale);
  }

  /** `make` fills a folder, which takes its name only when it is whole. */
  async cached(name: string, make: (folder: string) => void | Promise<void>): Promise<string> {
    const path = join(this.folder, name);
    if (existsSync(path)) return path;
    console.error(`making ${name}`);
    const part = `${path}.part`;
    rmSync(part, { recursive: true, force: true });
    mkdirSync(part);
    await make(part);
    renameSync(part, path);
    return path;
  }

  counts(size: number, options: Omit<CountOptions, 'bins'> = {}): Promise<string> {
    const settings = { bins: this.scaled(size), seed: 1, ...options };
    const name = ['counts', ...(JSON.stringify(settings).match(/[\w.]+/g) ?? [])].join('-');
    return this.cached(name, (dir) => simulateCounts(dir, settings));
  }

  bedGraphs(size: number): Promise<string> {
    const bins = this.scaled(size);
    return this.cached(`bedgraphs-${bins}`, (dir) => simulateBedGraphs(dir, { bins }));
  }

  async genes(size: number, number: number): Promise<string> {
    const [bins, genes] = [this.scaled(size), this.scaled(number)];
    return join(
      await this.cached(`genes-${bins}-${genes}`, (dir) => simulateGenes(dir, { bins, genes })),
      'genes.bed',
    );
  }

  async bam(size: number): Promise<string> {
    const reads = this.scaled(size);
    const folder = await this.cached(`reads-${reads}`, async (cwd) => {
      simulateSam(openSync(join(cwd, 'reads.sam'), 'w'), { reads });
      await timed('samtools', ['view', '-@2', '-b', '-o', 'reads.bam', 'reads.sam'], { cwd });
      await timed('samtools', ['index', 'reads.bam'], { cwd });
      rmSync(join(cwd, 'reads.sam'));
    });
    return join(folder, 'reads.bam');
  }
}
