// Takes columns of counts through the kernel, a tile at a time. It shares its memory with the passes over the bins.
import { layOut, type AnyColumn } from '@epicseg/core';
import { copyColumn, loadKernel } from '../kernel.ts';

export const TILE = 8192;
/** Counts from here on share the last cell of a histogram. */
export const CEILING = 1 << 16;
const COUNTERS_PER_CELL = 4;

/** How many bins have each count. */
export function countHistogram(column: AnyColumn): Uint32Array {
  const kernel = loadKernel('single');
  const at = layOut(kernel.memory, { column: 4 * TILE, counters: 4 * COUNTERS_PER_CELL * CEILING });
  const counters = new Uint32Array(kernel.memory.buffer, at.counters, COUNTERS_PER_CELL * CEILING).fill(0);
  for (let from = 0; from < column.length; from += TILE) {
    const to = Math.min(from + TILE, column.length);
    copyColumn(kernel, at.column, column, from, to);
    kernel.addToHistogram(at.counters, at.column, Number(column instanceof Uint32Array), to - from);
  }
  const histogram = new Uint32Array(CEILING);
  let counter = 0;
  for (let left = column.length; left > 0; left -= counters[counter++])
    histogram[Math.floor(counter / COUNTERS_PER_CELL)] += counters[counter];
  return histogram.slice(0, Math.ceil(counter / COUNTERS_PER_CELL));
}

/** Hands `visit` the total count of each bin, tile by tile. */
export function forEachTile(
  columns: readonly AnyColumn[],
  bins: number,
  visit: (totals: Float64Array, from: number) => void,
): void {
  const kernel = loadKernel('single');
  const at = layOut(kernel.memory, { column: 4 * TILE, totals: 8 * TILE });
  for (let from = 0; from < bins; from += TILE) {
    const to = Math.min(from + TILE, bins);
    const totals = new Float64Array(kernel.memory.buffer, at.totals, to - from).fill(0);
    for (const column of columns) {
      copyColumn(kernel, at.column, column, from, to);
      kernel.addToBinTotals(at.totals, at.column, Number(column instanceof Uint32Array), to - from);
    }
    visit(totals, from);
  }
}
