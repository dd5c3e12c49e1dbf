import { range, sharedArray, sum, unpack, type AnyColumn } from '@epicseg/core';
import { logFactorial } from '@epicseg/emissions';
import { CEILING, countHistogram } from './tiles.ts';

/** The least count that at least `share` of the bins do not exceed. */
export function quantile(histogram: Uint32Array, share: number): number {
  let left = share * sum(histogram);
  return Math.max(
    histogram.findIndex((bins) => (left -= bins) <= 0),
    0,
  );
}

/** The counts of this share of the bins, up to the most, find their row of a table without a search. */
const DIRECT = { share: 0.999, most: 1023 };

/** What one mark's column holds. The arrays are in shared memory, as they travel with every job. */
export interface CountTally {
  readonly histogram: Uint32Array;
  /** The counts that need a row, ascending. */
  readonly counts: Uint32Array;
  /** Every count up to this is among them, whether it occurs or not. */
  readonly direct: number;
  /** Σ ln count! over the bins. */
  readonly logFactorials: number;
}

function shared(values: ArrayLike<number>): Uint32Array {
  const copy = sharedArray(Uint32Array, values.length);
  copy.set(values);
  return copy;
}

export function tallyCounts(column: AnyColumn): CountTally {
  const histogram = countHistogram(column);
  const direct = Math.min(quantile(histogram, DIRECT.share), DIRECT.most);
  const listed = range(Math.min(histogram.length, CEILING - 1)).filter(
    (count) => count <= direct || histogram[count] > 0,
  );
  const beyond =
    histogram.length === CEILING ? [...unpack(column).filter((count) => count >= CEILING - 1)] : [];
  return {
    direct,
    histogram: shared(histogram),
    counts: shared([...listed, ...Uint32Array.from(new Set(beyond)).sort()]),
    logFactorials:
      sum(listed.map((count) => histogram[count] * logFactorial(count))) + sum(beyond.map(logFactorial)),
  };
}
