import type { Emission } from '@epicseg/core';
import { fitMeans } from '../means.ts';
import { LEAST_WEIGHT, meanTotal, stateWeights, type EmissionStatistics } from '../statistics.ts';
import { fitDispersion, type Group } from './dispersion.ts';

function groupsOf({ strata }: EmissionStatistics, k: number, means: readonly number[]): Group[] {
  return strata.map((stratum) => ({
    mean: meanTotal(means, stratum),
    weight: stratum.weights[k],
    total: stratum.totals[k],
  }));
}

export function fitPoisson(statistics: EmissionStatistics, old: readonly Emission[]): Emission[] {
  return old.map((emission, k) => ({ r: Infinity, means: fitMeans(statistics, k, emission) }));
}

export function fitCommonDispersion(statistics: EmissionStatistics, old: readonly Emission[]): Emission[] {
  const means = old.map((emission, k) => fitMeans(statistics, k, emission));
  const groups = means.flatMap((row, k) => groupsOf(statistics, k, row));
  const r = fitDispersion(statistics.histograms[0], groups, old[0].r);
  return means.map((row) => ({ r, means: row }));
}

export function fitOwnDispersions(statistics: EmissionStatistics, old: readonly Emission[]): Emission[] {
  const weights = stateWeights(statistics);
  return old.map((emission, k) => {
    const means = fitMeans(statistics, k, emission);
    if (weights[k] < LEAST_WEIGHT) return { r: emission.r, means };
    return { r: fitDispersion(statistics.histograms[k], groupsOf(statistics, k, means), emission.r), means };
  });
}
