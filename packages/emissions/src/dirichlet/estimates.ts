// What the search and the report need to know of bins that they see only as sums. Shares are taken as multinomial,
// with each read counted for less, as Rao and Scott do for clustered samples.
import { range, sum, type Emission } from '@epicseg/core';
import type { Emitter, Family, Pair, Window } from '../family.ts';
import { LEAST_MEAN, negativeBinomialLine } from '../negative-binomial.ts';
import { bhattacharyya } from '../negative-multinomial/distances.ts';
import { meanTotal, type EmissionStatistics } from '../statistics.ts';
import { weightedLog } from '../weighted-log.ts';
import { restrict } from './restrict.ts';
import { FULL_EVIDENCE } from './tables.ts';

const X_LOG_X = Float64Array.from(range(1024), (x) => (x > 0 ? x * Math.log(x) : 0));

function xLogX(x: number): number {
  return x < X_LOG_X.length ? X_LOG_X[x] : x * Math.log(x);
}

/** What one read is worth for the shares: (A + 1) / (A + n), at the total n of the bin that a read lies in. */
function worthOfRead({ r, means, concentration }: Emission): number {
  const others = sum(means) * (1 + 1 / r);
  return 1 / (1 + others / (concentration! + 1));
}

/** The negative binomial log-likelihood of `bins` bins with `total` reads, but for terms in r alone. */
function ofTotals(mean: number, r: number, bins: number, total: number): number {
  const { intercept, slope } = negativeBinomialLine(mean, r);
  return bins * intercept + total * slope;
}

/** Minus half the deviance, since the terms that cancel between states of one spread do not here. */
export function scorer(
  { evidence = FULL_EVIDENCE }: Emitter,
  emission: Emission,
): (window: Window) => number {
  const { r, means } = emission;
  const logMeans = means.map((mean) => Math.log(Math.max(mean, LEAST_MEAN)));
  const worth = evidence.shares * worthOfRead(emission);
  const lineAt = (
    mean: number,
    scale: number,
  ): Record<'mean' | 'scale' | 'logMean' | 'intercept' | 'slope', number> => ({
    mean,
    scale,
    logMean: Math.log(Math.max(mean, LEAST_MEAN)),
    ...negativeBinomialLine(mean * scale, r),
  });
  // Without a control or missing marks, every window has the same mean.
  let last = lineAt(sum(means), 1);
  return ({ marks, counts, total, bins, scale }) => {
    let mean = 0;
    let ofShares = xLogX(total);
    for (let i = 0; i < marks.length; i++) {
      mean += means[marks[i]];
      ofShares += counts[i] * logMeans[marks[i]] - xLogX(counts[i]);
    }
    if (mean !== last.mean || scale !== last.scale) {
      last = lineAt(mean, scale);
    }
    const ideal =
      xLogX(total) - (total * xLogX(bins)) / bins - (bins * r + total) * Math.log(1 + total / (bins * r));
    return (
      evidence.total * (bins * last.intercept + total * last.slope - ideal) +
      worth * (ofShares - total * last.logMean)
    );
  };
}

export function mergeGain(
  { emissions, evidence = FULL_EVIDENCE }: Emitter,
  { strata, counts }: EmissionStatistics,
): ReturnType<Family['mergeGain']> {
  const fitOf = (k: number, means: readonly number[], like: Emission): number => {
    let [total, shares] = [0, weightedLog(counts[k], means)];
    for (const stratum of strata) {
      const mean = meanTotal(means, stratum);
      total += ofTotals(mean, like.r, stratum.weights[k], stratum.totals[k]);
      shares -= stratum.totals[k] * Math.log(Math.max(mean, LEAST_MEAN) / stratum.scale);
    }
    return evidence.total * total + evidence.shares * worthOfRead(like) * shares;
  };
  return (pair, merged) =>
    sum(pair.map((k) => fitOf(k, merged.means, merged) - fitOf(k, emissions[k].means, merged)));
}

export function distance(
  { emissions, evidence = FULL_EVIDENCE }: Emitter,
  pair: Pair,
  marks: readonly number[],
): number {
  const [a, b] = pair.map((k): Emission => {
    const { totalSpread, shareSpread } = restrict(emissions[k], marks);
    return {
      r: 1 / totalSpread,
      means: marks.map((m) => emissions[k].means[m]),
      concentration: 1 / shareSpread,
    };
  });
  const summed = ({ r, means }: Emission): Emission => ({ r, means: [sum(means)] });
  const ofTotal = bhattacharyya(summed(a), summed(b), [0]);
  const ofShares = bhattacharyya(a, b, range(marks.length)) - ofTotal;
  return evidence.total * ofTotal + evidence.shares * Math.sqrt(worthOfRead(a) * worthOfRead(b)) * ofShares;
}
