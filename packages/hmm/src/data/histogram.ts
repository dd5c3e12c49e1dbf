import { range, sharedArray, sum, type CountColumn } from '@epicseg/core';

/** Counts from here on share the last cell of a histogram. */
const CEILING = 1 << 16;

/** How many bins have each count. */
export function countHistogram(column: CountColumn): Uint32Array {
  const histogram = new Uint32Array(CEILING);
  for (let bin = 0; bin < column.length; bin++) histogram[Math.min(column[bin], CEILING - 1)]++;
  return histogram.slice(0, histogram.findLastIndex((bins) => bins > 0) + 1);
}

/** The least count that at least `share` of the bins do not exceed. */
export function quantile(histogram: Uint32Array, share: number): number {
  let left = share * sum(histogram);
  return Math.max(
    histogram.findIndex((bins) => (left -= bins) <= 0),
    0,
  );
}

/** As in the kernel's `locate`: counts below this have a row of a table whether they occur or not. */
const DIRECT = 256;

/** What one mark's column holds. Both are in shared memory, as they travel with every job. */
export interface CountTally {
  readonly histogram: Uint32Array;
  /** The counts that need a row, ascending. */
  readonly counts: Uint32Array;
}

function shared(values: ArrayLike<number>): Uint32Array {
  const copy = sharedArray(Uint32Array, values.length);
  copy.set(values);
  return copy;
}

export function tallyCounts(column: CountColumn): CountTally {
  const histogram = countHistogram(column);
  const listed = range(Math.min(histogram.length, CEILING - 1)).filter(
    (count) => count < DIRECT || histogram[count] > 0,
  );
  const beyond = histogram.length === CEILING ? new Set(column.filter((count) => count >= CEILING - 1)) : [];
  return { histogram: shared(histogram), counts: shared([...listed, ...Uint32Array.from(beyond).sort()]) };
}
