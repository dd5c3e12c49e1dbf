import { sum, type Model } from '@epicseg/core';
import jStat from 'jstat';

/** ChromHMM calls a mark present where a Poisson count would exceed its count with at most this chance. */
const PRESENCE_TAIL = 1e-4;
/** Past this the negative binomial equals the Poisson more closely than its tail can be computed. */
const POISSON_DISPERSION = 1e7;

/** P(X ≥ count), for a count from 1. */
function upperTail(count: number, mean: number, r: number): number {
  if (mean === 0) return 0;
  return r > POISSON_DISPERSION ? jStat.lowRegGamma(count, mean) : jStat.ibeta(mean / (r + mean), count, r);
}

function presenceThreshold(mean: number): number {
  let count = Math.max(1, Math.floor(mean));
  while (upperTail(count + 1, mean, Infinity) > PRESENCE_TAIL) count++;
  return count;
}

export interface Presence {
  /** Per mark: the lowest count that is called present. */
  readonly thresholds: readonly number[];
  /** `probabilities[state][mark]`: the chance that a bin reaches the threshold. */
  readonly probabilities: readonly (readonly number[])[];
}

/** The model's emissions as ChromHMM means them. `shares` give each mark's mean over all bins. */
export function presenceOfMarks({ marks, emissions }: Model, shares: readonly number[]): Presence {
  const thresholds = marks.map((_, mark) =>
    presenceThreshold(sum(emissions.map(({ means }, state) => shares[state] * means[mark]))),
  );
  const probabilities = emissions.map(({ r, means }) =>
    means.map((mean, mark) => upperTail(thresholds[mark], mean, r)),
  );
  return { thresholds, probabilities };
}
