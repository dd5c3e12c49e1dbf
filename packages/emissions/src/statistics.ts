// What training knows of the bins: sums over them, weighted by the posteriors γ.
import { range, sum } from '@epicseg/core';
import type { Support } from './support.ts';

/** Bins that have the same marks and the same factor on their means. */
export interface Stratum {
  readonly marks: readonly number[];
  readonly scale: number;
  /** Per state: Σ γ, and Σ γ · total count. */
  readonly weights: Float64Array;
  readonly totals: Float64Array;
}

/** A distribution of bins over total counts. */
export type Histogram = Map<number, number>;

/** Σ γ over the bins of one dataset that use each row of its `LookupTables`. A row of zeros may have been left out. */
export interface RowTally {
  readonly support: Support;
  readonly byClass: Float64Array;
  readonly byCount: Float64Array;
}

export interface EmissionStatistics {
  /** The part of the log-likelihood that the multinomial coefficients make up. */
  logCoefficient: number;
  readonly strata: Stratum[];
  /** `counts[state][mark]`: Σ γ · count. */
  readonly counts: number[][];
  /** One per state or one for all, as the family asks. */
  readonly histograms: Histogram[];
  /** One per dataset, if the family asks. */
  readonly rows: RowTally[];
}

/** With less posterior weight than this, in bins, an estimate would be rounding noise: the old one stays. */
export const LEAST_WEIGHT = 1e-6;

export function addCount(histogram: Histogram, total: number, weight: number): void {
  histogram.set(total, (histogram.get(total) ?? 0) + weight);
}

export function meanTotal(means: readonly number[], { marks, scale }: Stratum): number {
  let total = 0;
  for (const m of marks) total += means[m];
  return scale * total;
}

/** Per state: its posterior weight, in bins. */
export function stateWeights({ strata, counts }: EmissionStatistics): number[] {
  return range(counts.length).map((k) => sum(strata.map((stratum) => stratum.weights[k])));
}
