import { sum, type Model } from '@epicseg/core';
import { familyOf, upperTail } from '@epicseg/emissions';

/** ChromHMM calls a mark present where a Poisson count would exceed its count with at most this chance. */
const PRESENCE_TAIL = 1e-4;

function presenceThreshold(mean: number): number {
  let count = Math.max(1, Math.floor(mean));
  while (upperTail(count + 1, mean, Infinity) > PRESENCE_TAIL) count++;
  return count;
}

/**
 * Emissions as ChromHMM means them: per state and mark, the chance that a bin is called present.
 * The states' `shares` give each mark's mean over all bins, which sets its threshold.
 */
export function presenceOfMarks(model: Model, shares: readonly number[]): number[][] {
  const { marks, emissions } = model;
  const family = familyOf(emissions);
  const thresholds = marks.map((_, mark) =>
    presenceThreshold(sum(emissions.map(({ means }, state) => shares[state] * means[mark]))),
  );
  return emissions.map((emission) =>
    emission.means.map((mean, mark) =>
      upperTail(thresholds[mark], mean, family.dispersionOf(emission, [mark])),
    ),
  );
}
