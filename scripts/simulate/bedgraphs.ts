import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, chromosomes, landscape } from './genome.ts';
import { fileWriter } from './lines.ts';
import { generator } from './random.ts';

/** A power below 1 lowers the signal-to-noise ratio. */
const SAMPLES = [
  { depth: 1, power: 1 },
  { depth: 0.6, power: 0.8 },
  { depth: 2, power: 0.9 },
];

const trackNames = (sample: number): string[] => [`s${sample + 1}.bedgraph`, `s${sample + 1}.ctrl.bedgraph`];

function writeSample(dir: string, sample: number, bins: number, seed: number): void {
  const { depth, power } = SAMPLES[sample];
  const genome = generator(seed);
  const random = generator(seed * 1000 + sample);
  const [signal, control] = trackNames(sample).map((name) => fileWriter(dir, name));
  for (const { name, size } of chromosomes(bins).sort((a, b) => (a.name < b.name ? -1 : 1))) {
    for (const { bin, means, factor } of landscape(size, genome)) {
      const place = `${name}\t${bin * BIN}\t${(bin + 1) * BIN}`;
      const reads = random.poisson(depth * (means[0] * 3 * factor) ** power);
      signal.write(`${place}\t${(reads * (0.8 + 0.4 * random.uniform())).toFixed(2)}`);
      control.write(`${place}\t${(1 + 2 * factor).toFixed(3)}`);
    }
  }
  signal.close();
  control.close();
}

/** Writes three samples' signal and control tracks of one mark, and S3norm's file_list.txt, to `dir`. */
export function simulateBedGraphs(dir: string, { bins, seed = 1 }: { bins: number; seed?: number }): void {
  mkdirSync(dir, { recursive: true });
  SAMPLES.forEach((_, sample) => writeSample(dir, sample, bins, seed));
  writeFileSync(
    join(dir, 'file_list.txt'),
    SAMPLES.map((_, sample) => `${trackNames(sample).join('\t')}\n`).join(''),
  );
}
