import { allocateColumn, MAX_NARROW_COUNT, type CountColumn } from '@epicseg/core';

const BLOCK = 1 << 14;

function addTo(totals: Float64Array, counts: Uint32Array): void {
  for (let i = 0; i < counts.length; i++) totals[i] += counts[i];
}

/** Steps of the rounded-down running mean, from `carried` reads on. Returns the reads that are left over. */
function divide(totals: Float64Array, replicates: number, carried: number, into: Uint32Array): number {
  let reads = carried;
  let given = 0;
  for (let i = 0; i < into.length; i++) {
    const due = Math.floor((reads += totals[i]) / replicates);
    into[i] = due - given;
    given = due;
  }
  return reads - given * replicates;
}

/** `set` converts to shared memory several times more slowly. */
function copy(counts: Uint32Array, column: CountColumn, from: number): void {
  for (let i = 0; i < counts.length; i++) column[from + i] = counts[i];
}

function isNarrow(counts: Uint32Array): boolean {
  let bits = 0;
  for (let i = 0; i < counts.length; i++) bits |= counts[i];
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
  for (let from = 0, carried = replicates.length >> 1; from < bins; from += BLOCK) {
    const counts = block.subarray(0, Math.min(BLOCK, bins - from));
    totals.fill(0);
    for (const read of replicates) {
      read(from, counts);
      addTo(totals, counts);
    }
    carried = divide(totals, replicates.length, carried, counts);
    if (column instanceof Uint16Array && !isNarrow(counts)) {
      const wide = allocateColumn(bins, Infinity);
      wide.set(column);
      column = wide;
    }
    copy(counts, column, from);
  }
  return column;
}
