import { mkdirSync } from 'node:fs';
import { BIN, chromosomes } from './genome.ts';
import { fileWriter } from './lines.ts';
import { generator } from './random.ts';

const MEDIAN_LENGTH = 10_000;

interface GeneOptions {
  bins: number;
  genes: number;
  seed?: number;
}

/** Writes genes.bed to `dir`: genes of log-normal length, placed at random on a genome of `bins` bins. */
export function simulateGenes(dir: string, { bins, genes, seed = 1 }: GeneOptions): void {
  const random = generator(seed);
  mkdirSync(dir, { recursive: true });
  const out = fileWriter(dir, 'genes.bed');
  let binsSoFar = 0;
  let id = 0;
  for (const { name, size } of chromosomes(bins)) {
    binsSoFar += size;
    for (; id < Math.round((genes * binsSoFar) / bins); id++) {
      const length = Math.min(Math.ceil(MEDIAN_LENGTH * Math.exp(1.3 * random.normal())), size * BIN);
      const start = random.below(size * BIN - length);
      out.write(`${name}\t${start}\t${start + length}\tgene${id + 1}\t0\t${random.below(2) ? '+' : '-'}`);
    }
  }
  out.close();
}
