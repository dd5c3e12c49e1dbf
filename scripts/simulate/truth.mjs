import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN } from './genome.mjs';

const lines = (path) => readFileSync(path, 'latin1').trimEnd().split('\n');
const pairsAmong = (count) => (count * (count - 1)) / 2;

/** The number of pairs of bins that have the same label. */
function pairsAlike(labels) {
  const sizes = new Map();
  for (const label of labels) sizes.set(label, (sizes.get(label) ?? 0) + 1);
  return [...sizes.values()].reduce((total, size) => total + pairsAmong(size), 0);
}

/** The adjusted Rand index of a segmentation's BED file against the truth of `simulateCounts(dir)`. */
export function indexAgainstTruth(segmentation, dir) {
  const truth = lines(join(dir, 'truth.txt'));
  const called = lines(segmentation).flatMap((line) => {
    const [, start, end, state] = line.split('\t');
    return Array((end - start) / BIN).fill(state);
  });
  if (called.length !== truth.length)
    throw new Error(`${segmentation} has ${called.length} bins, not ${truth.length}.`);
  const [a, b, both] = [truth, called, truth.map((state, bin) => `${state} ${called[bin]}`)].map(pairsAlike);
  const chance = (a * b) / pairsAmong(truth.length);
  return (both - chance) / ((a + b) / 2 - chance);
}
