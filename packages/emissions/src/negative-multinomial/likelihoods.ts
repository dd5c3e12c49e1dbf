// The log-likelihood of bins that are known only by their sums.
import { sum, type Emission } from '@epicseg/core';
import type { Emitter, Family, Window } from '../family.ts';
import { LEAST_MEAN, logFactorial, logRising, negativeBinomialLine } from '../negative-binomial.ts';
import { meanTotal, type EmissionStatistics } from '../statistics.ts';
import { weightedLog } from '../weighted-log.ts';

/** What the bins of `states` add to the complete log-likelihood under `emission`, but for terms in r alone. */
function emissionTerm(
  { strata, counts }: EmissionStatistics,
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

/** For a model with one dispersion. */
export function expectedLog({ emissions }: Emitter, statistics: EmissionStatistics): number {
  const rising = logRising(emissions[0].r);
  let common = statistics.logCoefficient;
  for (const [total, weight] of statistics.histograms[0])
    common += weight * (rising(total) - logFactorial(total));
  return common + sum(emissions.map((emission, k) => emissionTerm(statistics, [k], emission)));
}

/** Exact for a model with one dispersion. */
export function mergeGain(
  { emissions }: Emitter,
  statistics: EmissionStatistics,
): ReturnType<Family['mergeGain']> {
  const alone = emissions.map((emission, k) => emissionTerm(statistics, [k], emission));
  return (pair, merged) => emissionTerm(statistics, pair, merged) - alone[pair[0]] - alone[pair[1]];
}

/** The log-likelihood of a window's bins in one state, up to terms that no mean touches. */
export function scorer({ r, means }: Emission): (window: Window) => number {
  const logMeans = means.map((mean) => Math.log(Math.max(mean, LEAST_MEAN)));
  // Without a control or missing marks, every window has the same mean.
  let [lastMean, damping] = [NaN, 0];
  return ({ marks, counts, total, bins, scale }) => {
    let mean = 0;
    let value = 0;
    for (let i = 0; i < marks.length; i++) {
      mean += scale * means[marks[i]];
      value += counts[i] * logMeans[marks[i]];
    }
    if (mean !== lastMean) [lastMean, damping] = [mean, Math.log1p(mean / r)];
    return value - total * damping - bins * (r === Infinity ? mean : r * damping);
  };
}
