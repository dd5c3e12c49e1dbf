import { allocateColumn, MAX_NARROW_COUNT, type CountColumn } from '@epicseg/core';

const BLOCK = 1 << 16;

/**
 * The mean of replicates' counts, in whole numbers. What rounding takes from one bin goes to the next, so a
 * stretch keeps its reads however sparse they are. `read` fills a block of one replicate; `spare` may serve again.
 */
export function meanCounts(
  replicates: readonly ((from: number, into: Uint32Array) => void)[],
  bins: number,
  spare?: CountColumn,
): CountColumn {
  let column = spare ?? allocateColumn(bins, 0);
  const [counts, totals] = [new Uint32Array(BLOCK), new Float64Array(BLOCK)];
  const { length } = replicates;
  for (let from = 0, carried = length >> 1; from < bins; from += BLOCK) {
    const size = Math.min(BLOCK, bins - from);
    totals.fill(0);
    for (const read of replicates) {
      read(from, counts.subarray(0, size));
      for (let i = 0; i < size; i++) totals[i] += counts[i];
    }
    let largest = 0;
    for (let i = 0; i < size; i++) {
      const mean = Math.floor((totals[i] + carried) / length);
      carried += totals[i] - mean * length;
      counts[i] = mean;
      if (mean > largest) largest = mean;
    }
    if (largest > MAX_NARROW_COUNT && column instanceof Uint16Array) {
      const wide = allocateColumn(bins, largest);
      wide.set(column);
      column = wide;
    }
    column.set(counts.subarray(0, size), from);
  }
  return column;
}
