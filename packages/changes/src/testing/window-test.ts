// The test of one mark in one window: a quasi-likelihood ratio under the negative binomial, judged by the
// spread of variances and the window's own residual.
import { AFTER, BEFORE, membersOf } from './design.ts';
import type { Noise } from './noise.ts';
import { tailAlone, tailGiven, type Residual, type Spread } from './spread.ts';
import { logRatioOf, sharesAt, type Trend } from './trend.ts';
import { readsOf, type WindowCounts } from './window-sample.ts';

/** What was learned about the windows of one mark and width. */
export interface WindowModel {
  readonly trend: Trend;
  readonly noise: Noise;
  readonly spread: Spread;
}

/** What counts as no change. */
export interface Tolerance {
  /** Natural logarithms of after over before, which the spike-ins' error or the controls can explain. */
  readonly least: number;
  readonly most: number;
  /** Or a difference of fewer reads than these in an average library. */
  readonly reads: number;
}

const REWEIGHTINGS = 3;
/** A smaller gain in deviance is no evidence worth its cost. */
const LEAST_GAIN = 4;

export class WindowTest {
  private readonly shares: Float64Array;
  private readonly phi: Float64Array;
  private readonly alpha: Float64Array;
  private readonly rates: Float64Array;
  private readonly sizes: readonly number[];
  /** The residual deviance of the two groups that are compared. */
  private compared = 0;

  constructor(
    private readonly groups: readonly number[],
    private readonly model: Omit<WindowModel, 'spread'>,
  ) {
    const { laws } = model.noise;
    this.shares = new Float64Array(groups.length);
    this.phi = Float64Array.from(groups, (group) => laws[group].phi);
    this.alpha = Float64Array.from(groups, (group) => laws[group].alpha);
    this.sizes = membersOf(groups).map(({ length }) => length);
    this.rates = new Float64Array(laws.length);
  }

  /** Fits each group its own mean. */
  residual(counts: WindowCounts): Residual {
    const { groups, shares, rates } = this;
    sharesAt(this.model.trend, readsOf(counts, groups), shares);
    let deviance = 0;
    let df = 0;
    for (let group = 0; group < rates.length; group++) {
      rates[group] = this.rate(counts, group, group);
      deviance += this.deviance(counts, group, group, rates[group]);
      if (group === AFTER) this.compared = deviance;
      // Libraries that all have no read say nothing of the variance.
      if (rates[group] > 0) df += this.sizes[group] - 1;
    }
    return { deviance, df };
  }

  /** -ln p, against any difference that the tolerance allows. */
  evidence(counts: WindowCounts, spread: Spread, tolerance: Tolerance): number {
    const { groups, shares, rates } = this;
    const residual = this.residual(counts);
    if (Math.abs(rates[AFTER] - rates[BEFORE]) / groups.length < tolerance.reads) return 0;
    // The trend is only an estimate, so a window that agrees with the libraries' depths has not changed either.
    const byDepth = this.model.trend.overall - logRatioOf(shares, groups);
    const least = tolerance.least + Math.min(byDepth, 0);
    const most = tolerance.most + Math.max(byDepth, 0);
    const ratio = Math.log(rates[AFTER] / rates[BEFORE]);
    if (ratio >= least && ratio <= most) return 0;
    const allowed = Math.exp(ratio < least ? least : most);
    for (let i = 0; i < groups.length; i++) if (groups[i] === AFTER) shares[i] *= allowed;
    const gain = this.deviance(counts, BEFORE, AFTER, this.rate(counts, BEFORE, AFTER)) - this.compared;
    if (!(gain > LEAST_GAIN)) return 0;
    const p = tailGiven(spread, residual, gain);
    // A lone library may be wild where the other group's replicates are calm.
    const isAlone = this.sizes[BEFORE] === 1 || this.sizes[AFTER] === 1;
    return -Math.log(isAlone ? Math.max(p, tailAlone(spread, gain)) : p);
  }

  /** The reads per unit of share that best fit the groups `first` to `last`: Σ (y − μ) / (φ + α·μ) = 0. */
  private rate(counts: WindowCounts, first: number, last: number): number {
    const { groups, shares, phi, alpha } = this;
    let rate = 0;
    for (let step = 0; step < REWEIGHTINGS; step++) {
      let reads = 0;
      let expected = 0;
      for (let i = 0; i < groups.length; i++) {
        if (groups[i] < first || groups[i] > last) continue;
        const weight = 1 / (phi[i] + alpha[i] * rate * shares[i]);
        reads += weight * counts[i];
        expected += weight * shares[i];
      }
      rate = reads / expected;
    }
    return rate;
  }

  /** Σ 2·∫ (y − t) / (φ·t + α·t²) dt from μ to y. */
  private deviance(counts: WindowCounts, first: number, last: number, rate: number): number {
    const { groups, shares, phi, alpha } = this;
    let total = 0;
    for (let i = 0; i < groups.length; i++) {
      if (groups[i] < first || groups[i] > last) continue;
      const y = counts[i] / phi[i];
      const mean = (rate * shares[i]) / phi[i];
      const size = 1 / alpha[i];
      total += (y > 0 ? y * Math.log(y / mean) : 0) - (y + size) * Math.log((y + size) / (mean + size));
    }
    return 2 * total;
  }
}
