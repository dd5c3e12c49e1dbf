import { sum } from '../common/numbers.ts';

export interface Agreement {
  /** The share of bins whose states have the same name. */
  same: number;
  /** The adjusted Rand index. */
  index: number;
  /** The mutual information. */
  bits: number;
}

const pairsAmong = (count: number): number => (count * (count - 1)) / 2;

function tally(labels: readonly string[]): number[] {
  const counts = new Map<string, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  return [...counts.values()];
}

/** How well two lists of states, of the same bins, agree. */
export function agreement(a: readonly string[], b: readonly string[]): Agreement {
  const bins = a.length;
  const tables = [a, b, a.map((state, bin) => `${state}\t${b[bin]}`)].map(tally);
  const [inA, inB, inBoth] = tables.map((counts) => sum(counts.map(pairsAmong)));
  const chance = (inA * inB) / pairsAmong(bins);
  const [ofA, ofB, joint] = tables.map(
    (counts) => -sum(counts.map((count) => (count / bins) * Math.log2(count / bins))),
  );
  return {
    same: a.filter((state, bin) => state === b[bin]).length / bins,
    index: (inBoth - chance) / ((inA + inB) / 2 - chance),
    bits: ofA + ofB - joint,
  };
}
