// Some windows are far noisier than the rest: individuals differ there, or a library has a pile-up. So each window has
// its own factor σ² on the variance. Its distribution is estimated freely, since the tail decides every call.
import { normalized, range, sum } from '@epicseg/core';
import erfc from '@stdlib/math-base-special-erfc';

/** The scatter of a window's replicates about their groups' means: σ² times χ² with `df` degrees of freedom. */
export interface Residual {
  readonly deviance: number;
  readonly df: number;
}

/** The share of windows with each of `VARIANCES`. */
export type Spread = readonly number[];

const VARIANCES = [
  ...range(5).map((step) => 2 ** ((step - 1) / 2)),
  ...range(6).map((step) => 4 * 2 ** step),
];
/** From here on, a window's noise is taken for an accident of single libraries. */
const WILD = 4;
/** Two against two is the worst case: 2 groups, 1/4 for each of their libraries to be the one, and 1/2 for the direction. */
const COINCIDENCE = 2 * (1 / 4) ** 2 * (1 / 2);
const ROUNDS = 1000;

/** The likelihood of each variance, up to a factor. */
function likelihoods({ deviance, df }: Residual): number[] {
  const logs = VARIANCES.map((variance) => -0.5 * (df * Math.log(variance) + deviance / variance));
  const top = Math.max(...logs);
  return logs.map((log) => Math.exp(log - top));
}

/** Residuals within 2% of each other share a row. */
function tabulate(residuals: readonly Residual[]): { windows: number; row: number[] }[] {
  const rows = new Map<string, { windows: number; row: number[] }>();
  for (const { deviance, df } of residuals.filter(({ df }) => df > 0)) {
    const step = Math.round(25 * Math.log1p(deviance));
    const key = `${df} ${step}`;
    if (!rows.has(key))
      rows.set(key, { windows: 0, row: likelihoods({ deviance: Math.expm1(step / 25), df }) });
    rows.get(key)!.windows++;
  }
  return [...rows.values()];
}

/** By expectation-maximization. One window's worth of prior keeps a tail beyond what the sample shows. */
export function fitSpread(residuals: readonly Residual[]): Spread {
  const rows = tabulate(residuals);
  const prior = normalized(VARIANCES.map((variance) => variance ** -2));
  let shares = prior;
  for (let round = 0; round < ROUNDS; round++) {
    const expected = [...prior];
    for (const { windows, row } of rows) {
      let total = 0;
      for (let k = 0; k < row.length; k++) total += shares[k] * row[k];
      for (let k = 0; k < row.length; k++) expected[k] += (windows * shares[k] * row[k]) / total;
    }
    shares = normalized(expected);
  }
  return shares;
}

/** Σ P(σ²) · P(σ²·χ²₁ ≥ gain), with P(σ²) in proportion to `weights`. */
function tail(weights: readonly number[], gain: number): number {
  let total = 0;
  for (let k = 0; k < weights.length; k++) total += weights[k] * erfc(Math.sqrt(gain / (2 * VARIANCES[k])));
  return Math.max(total / sum(weights), Number.MIN_VALUE);
}

/** For a group of one library, whose accidents no residual can show. */
export const tailAlone: (spread: Spread, gain: number) => number = tail;

/**
 * The p value of a gain in deviance, given the window's own residual. An accident parts a library from its replicate,
 * and so shows in the residual. To stay hidden, it must meet a second one as large, in the same group and direction.
 */
export function tailGiven(spread: Spread, residual: Residual, gain: number): number {
  const shown = (2 * residual.deviance) / Math.max(residual.df, 1);
  const weights = likelihoods(residual);
  for (let k = weights.length - 1, asLarge = 0; k >= 0; k--) {
    asLarge += spread[k];
    const isHidden = VARIANCES[k] >= WILD && VARIANCES[k] > shown;
    weights[k] *= spread[k] * (isHidden ? asLarge * COINCIDENCE : 1);
  }
  return tail(weights, gain);
}
