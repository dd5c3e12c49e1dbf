import { LEAST_MEAN } from './negative-binomial.ts';

/** Σ count · ln probability. */
export function weightedLog(counts: readonly number[], probabilities: readonly number[]): number {
  let total = 0;
  for (let i = 0; i < counts.length; i++)
    total += counts[i] * Math.log(Math.max(probabilities[i], LEAST_MEAN));
  return total;
}
