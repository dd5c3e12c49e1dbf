import { range, sum, type Emission, type Model, type NbType } from '@epicseg/core';
import { fitDispersion, type Group } from './dispersion.ts';
import type { Statistics, Stratum } from './expectation.ts';

/** With less posterior weight than this, in bins, an estimate would be rounding noise: the old one stays. */
const LEAST_WEIGHT = 1e-6;
const MOST_ROUNDS = 200;
const SETTLED = 1e-9;

export function normalized(values: readonly number[]): number[] {
  const total = sum(values);
  return values.map((value) => value / total);
}

export function meanTotal(means: readonly number[], { marks, scale }: Stratum): number {
  let total = 0;
  for (const m of marks) total += means[m];
  return scale * total;
}

/**
 * With one stratum, a mean is the posterior-weighted mean count. With a control or missing marks it is
 * Σ γ · count / Σ γ · scale · E[g], where g is the gamma factor that a bin's marks share. E[g] depends
 * on the means, so they are iterated, with a step on their common scale, which converges slowly alone.
 */
function fitMeans({ strata, counts }: Statistics, k: number, old: Emission): readonly number[] {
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

function groupsOf({ strata }: Statistics, k: number, means: readonly number[]): Group[] {
  return strata.map((stratum) => ({
    mean: meanTotal(means, stratum),
    weight: stratum.weights[k],
    total: stratum.totals[k],
  }));
}

/** Per state: its posterior weight, in bins. */
export function stateWeights({ strata, counts }: Statistics): number[] {
  return range(counts.length).map((k) => sum(strata.map((stratum) => stratum.weights[k])));
}

function fitEmissions(statistics: Statistics, old: readonly Emission[], nbtype: NbType): Emission[] {
  const means = old.map((emission, k) => fitMeans(statistics, k, emission));
  if (nbtype === 'pois') return means.map((row) => ({ r: Infinity, means: row }));
  const groups = means.map((row, k) => groupsOf(statistics, k, row));
  if (nbtype === 'dep') {
    const r = fitDispersion(statistics.histograms[0], groups.flat(), old[0].r);
    return means.map((row) => ({ r, means: row }));
  }
  const weights = stateWeights(statistics);
  return means.map((row, k) => ({
    r: weights[k] < LEAST_WEIGHT ? old[k].r : fitDispersion(statistics.histograms[k], groups[k], old[k].r),
    means: row,
  }));
}

/** The M-step. */
export function maximize(statistics: Statistics, old: Model, nbtype: NbType): Model {
  const rowsOr = (sums: readonly number[][], kept: Model['initial']): Model['initial'] =>
    sums.map((row, i) => (sum(row) < LEAST_WEIGHT ? kept[i] : normalized(row)));
  return {
    marks: old.marks,
    emissions: fitEmissions(statistics, old.emissions, nbtype),
    transitions: rowsOr(statistics.transitions, old.transitions),
    initial: rowsOr(statistics.starts, old.initial),
  };
}
