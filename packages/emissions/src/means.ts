import type { Emission } from '@epicseg/core';
import { LEAST_WEIGHT, meanTotal, type EmissionStatistics, type Stratum } from './statistics.ts';

const MOST_ROUNDS = 200;
const SETTLED = 1e-9;

/**
 * With one stratum, a mean is the posterior-weighted mean count. With a control or missing marks it is
 * Σ γ · count / Σ γ · scale · E[g], where g is the gamma factor that a bin's marks share. E[g] depends
 * on the means, so they are iterated, with a step on their common scale, which converges slowly alone.
 */
export function fitMeans(
  { strata, counts }: EmissionStatistics,
  k: number,
  old: Emission,
): readonly number[] {
  const estimate = (factor: (stratum: Stratum) => number): number[] => {
    const exposure = old.means.map(() => 0);
    for (const stratum of strata) {
      const amount = stratum.scale * factor(stratum);
      for (const m of stratum.marks) exposure[m] += amount;
    }
    return exposure.map((amount, m) => (amount < LEAST_WEIGHT ? old.means[m] : counts[k][m] / amount));
  };
  let means = estimate(({ weights }) => weights[k]);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    let [seen, expected] = [0, 0];
    for (const stratum of strata) {
      const mean = meanTotal(means, stratum);
      seen += stratum.totals[k] / (1 + mean / old.r);
      expected += (stratum.weights[k] * mean) / (1 + mean / old.r);
    }
    if (expected < LEAST_WEIGHT) break;
    const previous = means;
    const damping = (stratum: Stratum): number =>
      1 + (meanTotal(previous, stratum) * seen) / expected / old.r;
    means = estimate((stratum) => (stratum.weights[k] + stratum.totals[k] / old.r) / damping(stratum));
    if (means.every((mean, m) => Math.abs(mean - previous[m]) <= SETTLED * mean)) break;
  }
  return means;
}
