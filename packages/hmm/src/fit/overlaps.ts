// Two independent draws from the posterior stand in for two runs of the experiment. `overlaps[i][k]` is the
// number of bins to which one gives state i and the other state k.
import { range, sum, type Confusion } from '@epicseg/core';

type Overlaps = readonly (readonly number[])[];

/** Two copies of one state have 0.5. */
const LEAST_CONFUSION = 0.2;

/** The bins on which the draws disagree. */
export function disputedBins(overlaps: Overlaps): number {
  return sum(overlaps.map((row, k) => sum(row) - row[k]));
}

/** Per state: the share of its bins in one draw that have another state in the other. All, if it has none. */
export function doubts(overlaps: Overlaps): number[] {
  return overlaps.map((row, k) => (sum(row) > 0 ? 1 - row[k] / sum(row) : 1));
}

/** The pairs of states that the data cannot tell apart, the worst first. */
export function confusedPairs(overlaps: Overlaps): Confusion[] {
  const pairs = range(overlaps.length).flatMap((b) =>
    range(b).map((a): Confusion => {
      const both = overlaps[a][b];
      return { states: [a, b], share: both / (both + Math.min(overlaps[a][a], overlaps[b][b])) };
    }),
  );
  return pairs.filter(({ share }) => share >= LEAST_CONFUSION).sort((x, y) => y.share - x.share);
}
