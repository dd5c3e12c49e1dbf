// The windows that are tested: widths double from one scale to the next, and neighbours overlap by half.
import { lowerBound, type Bins } from '@epicseg/core';

/** In bases: a narrow peak, and a broad domain. A change that is wider still is pieced together. */
const [NARROWEST, WIDEST] = [800, 131_072];
/** A width needs so many windows side by side for its noise to be measured. */
const LEAST_WINDOWS = 200;
/** With fewer reads in all libraries together, no window could be significant. Leaving those out costs the others less. */
export const LEAST_READS = 10;

/** In bins, ascending. */
export function windowWidths({ binSize, offsets }: Bins): number[] {
  const windowsOf = (width: number): number =>
    offsets.reduce((total, end, i) => (i === 0 ? 0 : total + Math.floor((end - offsets[i - 1]) / width)), 0);
  let width = 1;
  while (width * binSize < NARROWEST && windowsOf(2 * width) >= LEAST_WINDOWS) width *= 2;
  const widths = [width];
  while ((width *= 2) * binSize <= WIDEST && windowsOf(width) >= LEAST_WINDOWS) widths.push(width);
  return widths;
}

export const stepOf = (width: number): number => Math.max(width >> 1, 1);

/** Visits, sequence by sequence, the first bins of the windows that start in `from` to `to`: `first`, `first + step`, … below `limit`. */
export function forEachRow(
  offsets: Uint32Array,
  from: number,
  to: number,
  width: number,
  step: number,
  visit: (first: number, limit: number) => void,
): void {
  for (let sequence = lowerBound(offsets, from + 1) - 1; offsets[sequence] < to; sequence++) {
    const start = offsets[sequence];
    const first = start + step * Math.ceil(Math.max(from - start, 0) / step);
    const limit = Math.min(to, offsets[sequence + 1] - width + 1);
    if (first < limit) visit(first, limit);
  }
}

/** Levels of a window's reads in all libraries, four to a doubling. */
export const levelOf = (reads: number): number => Math.floor(4 * Math.log2(reads));
