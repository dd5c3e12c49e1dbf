// Repeats the measurement in docs/normalization.md: how well replicates agree after each normalization.
//
//   npx tsx scripts/compare-normalizations.ts FOLDER [STATES...]
//
// FOLDER holds regions.bed and the count matrices BN_1.txt, BN_2.txt, SHR_1.txt and SHR_2.txt.
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type * as Library from '../packages/steps/src/index.ts';
import { mean } from './common/numbers.ts';
import { agreement, type Agreement } from './measures/agreement.ts';
import { readSegments, statesByBin } from './measures/segments.ts';

// The library runs only as built, beside its workers and kernels; its types are the source's.
const BUILT = new URL('../dist/index.js', import.meta.url).href;
const { normalizeCounts, segment } = (await import(BUILT)) as typeof Library;

type Method = Pick<Library.NormalizeCountsOptions, 'method' | 'reference'> | undefined;

const SAMPLES = ['BN_1', 'BN_2', 'SHR_1', 'SHR_2'];
const REPLICATES = [
  [0, 1],
  [2, 3],
];
const STRAINS = [
  [0, 2],
  [0, 3],
  [1, 2],
  [1, 3],
];
const SEEDS = [1, 2, 3];
const BIN_SIZE = 1000;
const METHODS: Record<string, Method> = {
  none: undefined,
  quantile: { method: 'quantile' },
  s3norm: { method: 's3norm' },
  's3norm -r median1': { method: 's3norm', reference: 'median1' },
  's3norm -r median': { method: 's3norm', reference: 'median' },
};

async function segmentJointly(
  folder: string,
  outdir: string,
  method: Method,
  nstates: number,
  seed: number,
): Promise<string[][]> {
  const raw = SAMPLES.map((sample) => join(outdir, `${sample}.txt`));
  SAMPLES.forEach((sample, i) => copyFileSync(join(folder, `${sample}.txt`), raw[i]));
  const paths = method ? (await normalizeCounts({ counts: raw, seed, ...method })).normalized : raw;
  const counts = SAMPLES.map((label, i) => ({ label, path: paths[i] }));
  await segment({ counts, regions: join(folder, 'regions.bed'), nstates, seed, outdir, noreport: true });
  return SAMPLES.map((sample) =>
    statesByBin(readSegments(join(outdir, `segmentation_${sample}.bed`)), BIN_SIZE),
  );
}

const [folder, ...sizes] = process.argv.slice(2);
if (folder === undefined) {
  console.error('usage: compare-normalizations.ts FOLDER [STATES...]');
  process.exit(2);
}
const scratch = mkdtempSync(join(tmpdir(), 'epicseg-normalizations-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
console.log(
  '| States | Normalization | Same state | Rand index (range) | Shared bits | Same state across strains |',
);
console.log('|---|---|---|---|---|---|');
for (const nstates of sizes.length > 0 ? sizes.map(Number) : [4, 6]) {
  for (const [name, method] of Object.entries(METHODS)) {
    const runs: string[][][] = [];
    for (const seed of SEEDS) runs.push(await segmentJointly(folder, scratch, method, nstates, seed));
    const bySeed = (pairs: number[][], measure: keyof Agreement): number[] =>
      runs.map((states) => mean(pairs.map(([a, b]) => agreement(states[a], states[b])[measure])));
    const indexes = bySeed(REPLICATES, 'index');
    const [same, index, bits, strains] = [
      bySeed(REPLICATES, 'same'),
      indexes,
      bySeed(REPLICATES, 'bits'),
      bySeed(STRAINS, 'same'),
    ].map((values) => mean(values).toFixed(3));
    const spread = [Math.min(...indexes), Math.max(...indexes)].map((value) => value.toFixed(3)).join('–');
    console.log(`| ${[nstates, name, same, `${index} (${spread})`, bits, strains].join(' | ')} |`);
  }
}
