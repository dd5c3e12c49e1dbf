import { sum, type CountColumn } from '@epicseg/core';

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
