// How replicates differ. A count of mean μ has the variance σ²·(φ·μ + α·μ²): φ is the noise of counting, above 1
// where reads come in clumps or were scaled up, and α that of the chromatin and its preparation. σ² belongs to the
// window. Here it is given an inverse χ² distribution, so that the noisiest windows do not decide φ and α.
import { argmax, gammaln, range, sum } from '@epicseg/core';
import { membersOf } from './design.ts';
import { sharesAt, type Trend } from './trend.ts';
import { readsOf, type WindowCounts } from './window-sample.ts';

export interface VarianceLaw {
  readonly phi: number;
  readonly alpha: number;
}

export interface Noise {
  /** Per group. */
  readonly laws: readonly VarianceLaw[];
}

/** One group in one window. The variance of a library of average share is φ·mean + α·mean². */
interface Scatter {
  readonly group: number;
  readonly mean: number;
  readonly squares: number;
  readonly df: number;
}

/** No two preparations agree to better than 5%, whatever a few replicates show; and no count beats Poisson by much. */
const LEAST = { phi: 0.5, alpha: 0.05 ** 2 };
/** Below this mean, counts are too coarse to show their variance. */
const LEAST_MEAN = 2;
const LEAST_WINDOWS = 30;
const PRIOR_DFS = [2, 3, 4, 5, 6, 8, 10, 13, 16, 20, 30, 50];
const ROUNDS = 12;

function scatterOf(
  counts: WindowCounts,
  shares: Float64Array,
  members: readonly number[],
  group: number,
): Scatter {
  let share = 0;
  let mean = 0;
  for (const i of members) {
    share += shares[i] / members.length;
    mean += counts[i] / members.length;
  }
  let squares = 0;
  for (const i of members) squares += (counts[i] - (mean * shares[i]) / share) ** 2 / (shares[i] / share);
  return { group, mean, squares, df: members.length - 1 };
}

const varianceOf = ({ phi, alpha }: VarianceLaw, mean: number): number => mean * (phi + alpha * mean);

function pearson(window: readonly Scatter[], laws: readonly VarianceLaw[]): number {
  let total = 0;
  for (const { group, mean, squares } of window) total += squares / varianceOf(laws[group], mean);
  return total;
}

const dfOf = (window: readonly Scatter[]): number => sum(window.map(({ df }) => df));

/** One step of gamma regression of the weighted squares on mean and mean². */
function refit(
  windows: readonly Scatter[][],
  weights: readonly number[],
  group: number,
  law: VarianceLaw,
): VarianceLaw {
  const sums = new Float64Array(5);
  for (let w = 0; w < windows.length; w++) {
    for (const scatter of windows[w]) {
      if (scatter.group !== group) continue;
      const { mean, squares, df } = scatter;
      const a = mean / varianceOf(law, mean);
      const y = (weights[w] * squares * a) / mean;
      sums[0] += df * a * a;
      sums[1] += df * a * a * mean;
      sums[2] += df * (a * mean) ** 2;
      sums[3] += a * y;
      sums[4] += a * mean * y;
    }
  }
  // The normal equations, with a = mean / variance, b = mean² / variance and y = squares / variance.
  const [aa, ab, bb, ay, by] = sums;
  if (aa === 0) return law;
  const free = (aa * by - ab * ay) / (aa * bb - ab * ab);
  const phi = Math.max((ay - ab * Math.max(free || 0, LEAST.alpha)) / aa, LEAST.phi);
  return { phi, alpha: Math.max((by - ab * phi) / bb, LEAST.alpha) };
}

/** The degrees of freedom under which the windows' Pearson statistics, then scaled F, are likeliest. */
function likeliestDf(statistics: readonly number[], dfs: readonly number[]): number {
  const logLikelihood = (prior: number): number => {
    const constants: number[] = [];
    let total = 0;
    for (let w = 0; w < dfs.length; w++) {
      const df = dfs[w];
      constants[df] ??= gammaln((prior + df) / 2) - gammaln(prior / 2) - (df / 2) * Math.log(prior);
      total += constants[df] - ((prior + df) / 2) * Math.log(1 + statistics[w] / prior);
    }
    return total;
  };
  return PRIOR_DFS[argmax(PRIOR_DFS.map(logLikelihood))];
}

/** Scatter about a group's own mean is smaller than about the true one: a beta-binomial's, by 1 + α / n. */
function unbiased({ phi, alpha }: VarianceLaw, libraries: number): VarianceLaw {
  const factor = 1 / Math.max(1 - alpha / libraries, 0.5);
  return { phi: factor * phi, alpha: factor * alpha };
}

/** By expectation-maximization. A group without replicates gets the largest noise of the others. */
export function fitNoise(
  sample: readonly WindowCounts[],
  groups: readonly number[],
  trend: Trend,
): Noise | undefined {
  const members = membersOf(groups);
  const shares = new Float64Array(groups.length);
  const windows = sample
    .map((counts) => {
      sharesAt(trend, readsOf(counts, groups), shares);
      return members
        .map((own, group) => scatterOf(counts, shares, own, group))
        .filter(({ df, mean }) => df > 0 && mean >= LEAST_MEAN);
    })
    .filter((window) => window.length > 0);
  if (windows.length < LEAST_WINDOWS) return undefined;
  const dfs = windows.map(dfOf);
  let laws = members.map((): VarianceLaw => ({ phi: 1, alpha: 0.05 }));
  let priorDf = 10;
  for (const round of range(ROUNDS)) {
    const statistics = windows.map((window) => pearson(window, laws));
    if (round > 0 && round % 3 === 0) priorDf = likeliestDf(statistics, dfs);
    const weights = statistics.map((statistic, w) => (priorDf + dfs[w]) / (priorDf + statistic));
    laws = laws.map((law, group) => refit(windows, weights, group, law));
  }
  const measured = new Set(windows.flat().map(({ group }) => group));
  laws = laws.map((law, group) => unbiased(law, members[group].length));
  const largest = (field: keyof VarianceLaw): number =>
    Math.max(...[...measured].map((group) => laws[group][field]));
  const borrowed = { phi: largest('phi'), alpha: largest('alpha') };
  return { laws: laws.map((law, group) => (measured.has(group) ? law : borrowed)) };
}
