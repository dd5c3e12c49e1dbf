import { existsSync, mkdirSync, openSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { simulateBedGraphs } from '../simulate/bedgraphs.mjs';
import { simulateCounts } from '../simulate/counts.mjs';
import { simulateGenes } from '../simulate/genes.mjs';
import { simulateSam } from '../simulate/sam.mjs';
import { timed } from './measure.mjs';

/** Bins of 200 bases in a human genome, and in a tenth of one. */
export const GENOME = 15_000_000;
export const TENTH = 1_500_000;

/** Simulated inputs, each a folder that is made on first use. Sizes are given at full scale. */
export class Inputs {
  constructor(folder, scale) {
    this.folder = folder;
    this.scaled = (size) => Math.round(size * scale);
  }

  /** `make` fills a folder, which takes its name only when it is whole. */
  async cached(name, make) {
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

  counts(size, options = {}) {
    const settings = { bins: this.scaled(size), seed: 1, ...options };
    const name = ['counts', ...JSON.stringify(settings).match(/[\w.]+/g)].join('-');
    return this.cached(name, (dir) => simulateCounts(dir, settings));
  }

  bedGraphs(size) {
    const bins = this.scaled(size);
    return this.cached(`bedgraphs-${bins}`, (dir) => simulateBedGraphs(dir, { bins }));
  }

  async genes(size, number) {
    const [bins, genes] = [this.scaled(size), this.scaled(number)];
    return join(
      await this.cached(`genes-${bins}-${genes}`, (dir) => simulateGenes(dir, { bins, genes })),
      'genes.bed',
    );
  }

  async bam(size) {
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
