import { allocateColumn, copyInto, MAX_NARROW_COUNT, type CountColumn } from '@epicseg/core';

const BLOCK = 1 << 14;

function addTo(totals: Float64Array, counts: Uint32Array): void {
  for (let i = 0; i < counts.length; i++) totals[i] += counts[i];
}

/**
 * Steps of the rounded-down running mean, from `carried[0]` reads on, which becomes the reads that are left over.
 * Half a read keeps the product clear of whole numbers. Returns whether all steps have 16 bits.
 */
function divide(totals: Float64Array, replicates: number, carried: Float64Array, into: Uint32Array): boolean {
  const share = 1 / replicates;
  let reads = carried[0] + 0.5;
  let given = Math.floor(reads * share);
  let bits = 0;
  for (let i = 0; i < into.length; i++) {
    reads += totals[i];
    const due = Math.floor(reads * share);
    bits |= into[i] = due - given;
    given = due;
  }
  carried[0] = reads - 0.5 - given * replicates;
  return bits >>> 0 <= MAX_NARROW_COUNT;
}

/**
 * The mean of replicates' counts, in whole numbers. What rounding takes from one bin goes to the next, so a
 * stretch keeps its reads however sparse they are. Each of `replicates` fills a block; `spare` may serve again.
 */
export function meanCounts(
  replicates: readonly ((from: number, into: Uint32Array) => void)[],
  bins: number,
  spare?: CountColumn,
): CountColumn {
  let column = spare ?? allocateColumn(bins, 0);
  const [block, totals] = [new Uint32Array(BLOCK), new Float64Array(BLOCK)];
  const carried = Float64Array.of(replicates.length >> 1);
  for (let from = 0; from < bins; from += BLOCK) {
    const counts = block.subarray(0, Math.min(BLOCK, bins - from));
    totals.fill(0);
    for (const read of replicates) {
      read(from, counts);
      addTo(totals, counts);
    }
    if (!divide(totals, replicates.length, carried, counts) && column instanceof Uint16Array) {
      const wide = allocateColumn(bins, Infinity);
      copyInto(wide, column);
      column = wide;
    }
    copyInto(column, counts, from);
  }
  return column;
}
