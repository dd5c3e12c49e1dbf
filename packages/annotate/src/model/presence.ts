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

/**
 * Emissions as ChromHMM means them: per state and mark, the chance that a bin is called present.
 * The states' `shares` give each mark's mean over all bins, which sets its threshold.
 */
export function presenceOfMarks({ marks, emissions }: Model, shares: readonly number[]): number[][] {
  const thresholds = marks.map((_, mark) =>
    presenceThreshold(sum(emissions.map(({ means }, state) => shares[state] * means[mark]))),
  );
  return emissions.map(({ r, means }) => means.map((mean, mark) => upperTail(thresholds[mark], mean, r)));
}
