// Repeats the measurement in docs/normalization.md: how well replicates agree after each normalization.
//
//   node scripts/compare-normalizations.mjs FOLDER [STATES...]
//
// FOLDER holds regions.bed and the count matrices BN_1.txt, BN_2.txt, SHR_1.txt and SHR_2.txt.
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { normalizeCounts, segment } from '../dist/index.js';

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
const METHODS = {
  none: undefined,
  quantile: { method: 'quantile' },
  s3norm: { method: 's3norm' },
  's3norm -r median1': { method: 's3norm', reference: 'median1' },
  's3norm -r median': { method: 's3norm', reference: 'median' },
};

const sum = (values) => values.reduce((total, value) => total + value, 0);
const mean = (values) => sum(values) / values.length;

function readStates(path) {
  const rows = readFileSync(path, 'utf8')
    .split('\n')
    .map((line) => line.split('\t'));
  return rows
    .filter((row) => row.length > 3)
    .flatMap(([, start, end, state]) => Array((end - start) / BIN_SIZE).fill(state));
}

function tally(keys) {
  const counts = new Map();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts.values()];
}

/** The share of bins in the same state, the adjusted Rand index, and the mutual information in bits. */
function agreement(a, b) {
  const tables = [tally(a), tally(b), tally(a.map((state, bin) => `${state} ${b[bin]}`))];
  const pairsOf = (count) => (count * (count - 1)) / 2;
  const [inA, inB, inBoth] = tables.map((counts) => sum(counts.map(pairsOf)));
  const chance = (inA * inB) / pairsOf(a.length);
  const [ofA, ofB, joint] = tables.map(
    (counts) => -sum(counts.map((count) => (count / a.length) * Math.log2(count / a.length))),
  );
  return {
    same: mean(a.map((state, bin) => Number(state === b[bin]))),
    index: (inBoth - chance) / ((inA + inB) / 2 - chance),
    bits: ofA + ofB - joint,
  };
}

async function segmentJointly(folder, outdir, method, nstates, seed) {
  const raw = SAMPLES.map((sample) => join(outdir, `${sample}.txt`));
  SAMPLES.forEach((sample, i) => copyFileSync(join(folder, `${sample}.txt`), raw[i]));
  const paths = method ? (await normalizeCounts({ counts: raw, seed, ...method })).normalized : raw;
  const counts = SAMPLES.map((label, i) => ({ label, path: paths[i] }));
  await segment({ counts, regions: join(folder, 'regions.bed'), nstates, seed, outdir, noreport: true });
  return SAMPLES.map((sample) => readStates(join(outdir, `segmentation_${sample}.bed`)));
}

const [folder, ...sizes] = process.argv.slice(2);
if (folder === undefined) {
  console.error('usage: compare-normalizations.mjs FOLDER [STATES...]');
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
    const runs = [];
    for (const seed of SEEDS) runs.push(await segmentJointly(folder, scratch, method, nstates, seed));
    const bySeed = (pairs, measure) =>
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
