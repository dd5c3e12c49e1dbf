// A track may hold coverage, reads per million, folds or -log10 p, so its scale says nothing. Its noise does: if a
// value is a count of reads times some unit, two nearby values a and b have E[(a − b)²] = unit · (a + b).
import { LIMITS } from '@epicseg/core';

/** Values count less from this many times the typical one on, since peaks differ by more than noise. */
const BACKGROUND = 2;
/** The mean count of a bin. Beyond this, a track is smooth rather than precise. */
const MOST_MEAN = 4;

/**
 * What one read is worth in a track of values from 0 up; `lag` bins apart, values share no read. Every step is smooth
 * and in proportion to the values, so that a multiple of the track gives that multiple of the unit.
 */
export function unitOfNoise(values: Float32Array, lag: number): number {
  let [total, roots, filled] = [0, 0, 0];
  for (let bin = 0; bin < values.length; bin++) {
    if (values[bin] === 0) continue;
    total += values[bin];
    roots += Math.sqrt(values[bin]);
    filled++;
  }
  if (filled === 0) return 1;
  const reach = 2 * BACKGROUND * (roots / filled) ** 2;
  let [squares, sums] = [0, 0];
  for (let bin = lag; bin < values.length; bin++) {
    const pair = values[bin] + values[bin - lag];
    const excess = (pair / reach) ** 2;
    const weight = 1 / (1 + excess * excess);
    squares += weight * (values[bin] - values[bin - lag]) ** 2;
    sums += weight * pair;
  }
  return Math.max(squares / sums || 0, total / values.length / MOST_MEAN);
}

/** Not a half, at which the values of a track with few digits would pile up, and fall either way. */
const ROUND_UP_FROM = 0.5 + 1 / (100 * Math.PI);

/** `into` may be the memory of `values`. Returns the reads in all. */
export function toPseudoReads(values: Float32Array, unit: number, into: Uint32Array): number {
  let total = 0;
  for (let bin = 0; bin < values.length; bin++)
    total += into[bin] = Math.min(Math.floor(values[bin] / unit + 1 - ROUND_UP_FROM), LIMITS.count);
  return total;
}
