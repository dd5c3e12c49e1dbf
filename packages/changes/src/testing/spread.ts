// Some windows are far noisier than the rest: individuals differ there, or a library has a pile-up. So each window has
// its own factor σ² on the variance. Its distribution is estimated freely, since the tail decides every call.
import { normalized, range } from '@epicseg/core';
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
const ROUNDS = 500;

/** Deviances and gains are taken in steps of 1 / STEPS in ln(1 + x), so that what follows from them can be kept. */
const STEPS = { deviance: 25, gain: 200 };

const knownLikelihoods: Float64Array[][] = [];
const knownTails: Float64Array[] = [];

/** The likelihood of each variance, up to a factor. */
function likelihoods({ deviance, df }: Residual): Float64Array {
  const step = Math.round(STEPS.deviance * Math.log1p(Math.max(deviance, 0)));
  const known = (knownLikelihoods[df] ??= []);
  if (known[step]) return known[step];
  const logs = VARIANCES.map(
    (variance) => -0.5 * (df * Math.log(variance) + Math.expm1(step / STEPS.deviance) / variance),
  );
  const top = Math.max(...logs);
  return (known[step] = Float64Array.from(logs, (log) => Math.exp(log - top)));
}

/** P(σ²·χ²₁ ≥ gain) for each variance. The gain is rounded down. */
function tails(gain: number): Float64Array {
  const step = Math.floor(STEPS.gain * Math.log1p(gain));
  return (knownTails[step] ??= Float64Array.from(VARIANCES, (variance) =>
    erfc(Math.sqrt(Math.expm1(step / STEPS.gain) / (2 * variance))),
  ));
}

function tabulate(residuals: readonly Residual[]): [row: Float64Array, windows: number][] {
  const rows = new Map<Float64Array, number>();
  for (const row of residuals.filter(({ df }) => df > 0).map(likelihoods))
    rows.set(row, (rows.get(row) ?? 0) + 1);
  return [...rows];
}

/** By expectation-maximization. One window's worth of prior keeps a tail beyond what the sample shows. */
export function fitSpread(residuals: readonly Residual[]): Spread {
  const rows = tabulate(residuals);
  const prior = normalized(VARIANCES.map((variance) => variance ** -2));
  let shares = prior;
  for (let round = 0; round < ROUNDS; round++) {
    const expected = [...prior];
    for (const [row, windows] of rows) {
      let total = 0;
      for (let k = 0; k < row.length; k++) total += shares[k] * row[k];
      for (let k = 0; k < row.length; k++) expected[k] += (windows * shares[k] * row[k]) / total;
    }
    shares = normalized(expected);
  }
  return shares;
}

/** For a group of one library, whose accidents no residual can show. */
export function tailAlone(spread: Spread, gain: number): number {
  return tails(gain).reduce((p, tail, k) => p + spread[k] * tail, Number.MIN_VALUE);
}

/**
 * The p value of a gain in deviance, given the window's own residual. An accident parts a library from its replicate,
 * and so shows in the residual. To stay hidden, it must meet a second one as large, in the same group and direction.
 */
export function tailGiven(spread: Spread, residual: Residual, gain: number): number {
  const shown = (2 * residual.deviance) / Math.max(residual.df, 1);
  const likelihood = likelihoods(residual);
  const tail = tails(gain);
  let total = 0;
  let p = 0;
  for (let k = VARIANCES.length - 1, asLarge = 0; k >= 0; k--) {
    asLarge += spread[k];
    const isHidden = VARIANCES[k] >= WILD && VARIANCES[k] > shown;
    const weight = likelihood[k] * spread[k] * (isHidden ? asLarge * COINCIDENCE : 1);
    total += weight;
    p += weight * tail[k];
  }
  return Math.max(p / total, Number.MIN_VALUE);
}
