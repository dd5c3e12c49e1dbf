import { logRising, negativeBinomialLine } from '../negative-binomial.ts';
import type { Histogram } from '../statistics.ts';

/** Bins that share a mean: how many they are, and the sum of their total counts. */
export interface Group {
  readonly mean: number;
  readonly weight: number;
  readonly total: number;
}

/** At the upper bound, the counts are Poisson for every practical purpose. */
const BOUNDS = [Math.log(1e-4), Math.log(1e6)];
const DIFFERENCE = 1e-3;
const SETTLED = 1e-6;
const MOST_STEPS = 100;

/** The negative binomial log-likelihood of the totals, without its Σ ln n!. */
export function totalsLogLikelihood(histogram: Histogram, groups: readonly Group[], r: number): number {
  const rising = logRising(r);
  let value = 0;
  for (const [total, weight] of histogram) value += weight * rising(total);
  for (const { mean, weight, total } of groups) {
    const { intercept, slope } = negativeBinomialLine(mean, r);
    value += weight * intercept + total * slope;
  }
  return value;
}

/** The r of highest likelihood: Newton's method on ln r, which bisects when a step leaves the bracket. */
export function fitDispersion(histogram: Histogram, groups: readonly Group[], start: number): number {
  const f = (logR: number): number => totalsLogLikelihood(histogram, groups, Math.exp(logR));
  let [low, high] = BOUNDS;
  let x = Math.min(Math.max(Math.log(start), low), high);
  for (let step = 0; step < MOST_STEPS; step++) {
    const [left, middle, right] = [f(x - DIFFERENCE), f(x), f(x + DIFFERENCE)];
    if (right > left) low = x;
    else high = x;
    const newton = x - (DIFFERENCE * (right - left)) / (2 * (right - 2 * middle + left));
    const next = newton > low && newton < high ? newton : (low + high) / 2;
    if (Math.abs(next - x) < SETTLED) return Math.exp(next);
    x = next;
  }
  return Math.exp(x);
}
