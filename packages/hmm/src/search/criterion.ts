import { range, sum, type Emission, type Model } from '@epicseg/core';
import { LEAST_MEAN, logFactorial, logRising, negativeBinomialLine } from '../distribution.ts';
import type { Statistics } from '../fit/expectation.ts';
import { meanTotal } from '../fit/maximization.ts';

/** Σ count · ln probability. */
function weightedLog(counts: readonly number[], probabilities: readonly number[]): number {
  let total = 0;
  for (let i = 0; i < counts.length; i++)
    total += counts[i] * Math.log(Math.max(probabilities[i], LEAST_MEAN));
  return total;
}

/** What the bins of `states` add to the complete log-likelihood under `emission`, but for terms in r alone. */
export function emissionTerm(
  { strata, counts }: Statistics,
  states: readonly number[],
  { r, means }: Emission,
): number {
  let value = 0;
  for (const k of states) {
    value += weightedLog(counts[k], means);
    for (const stratum of strata) {
      const mean = meanTotal(means, stratum);
      value += stratum.weights[k] * negativeBinomialLine(mean, r).intercept;
      value += stratum.totals[k] * (Math.log(stratum.scale) - Math.log1p(mean / r));
    }
  }
  return value;
}

/** E[ln P(counts, path)] under the posterior, for a model with one dispersion. */
function completeLogLikelihood(model: Model, statistics: Statistics): number {
  const rising = logRising(model.emissions[0].r);
  let value = statistics.logCoefficient + weightedLog(statistics.starts[0], model.initial[0]);
  for (const [total, weight] of statistics.histograms[0])
    value += weight * (rising(total) - logFactorial(total));
  const perState = range(model.emissions.length).map(
    (k) =>
      emissionTerm(statistics, [k], model.emissions[k]) +
      weightedLog(statistics.transitions[k], model.transitions[k]),
  );
  return value + sum(perState);
}

/**
 * The integrated completed likelihood: the log-likelihood, less the entropy of the path given the counts,
 * less Schwarz's charge per parameter. Two states that the data cannot tell apart raise the entropy.
 */
export function criterion(model: Model, statistics: Statistics): number {
  const states = model.emissions.length;
  const parameters = states * (model.marks.length + states - 1);
  return completeLogLikelihood(model, statistics) - (parameters / 2) * Math.log(statistics.bins);
}
