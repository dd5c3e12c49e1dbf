// Each library's share of a window's reads where nothing changed. It depends on the window's level, since
// libraries differ in how far their peaks stand out as well as in depth.
import { lowerBound, normalized, range, sum } from '@epicseg/core';
import { AFTER, BEFORE, membersOf, type MarkDesign } from './design.ts';
import { readsOf, type WindowCounts } from './window-sample.ts';

type Shares = readonly number[];

export interface Trend {
  /** The logarithms of reads, ascending, and the libraries' shares there. Shares are linear in between. */
  readonly knots: readonly number[];
  readonly shares: readonly Shares[];
  /** `logRatioOf` the libraries' whole reads. */
  readonly overall: number;
}

/** A window counts for nothing from this many times the usual distance on; Tukey's biweight. */
const REACH = 3;
/** Where nearly every window of a level changed, the start holds, with the weight of so many. */
const START_WEIGHT = 3;
const ROUNDS = 8;

const median = (values: readonly number[]): number => Float64Array.from(values).sort()[values.length >> 1];

/** Hellinger's distance, whose noise is alike for all the counts of one level. */
function distance(a: Shares, b: Shares): number {
  let squares = 0;
  for (let i = 0; i < a.length; i++) squares += (Math.sqrt(a[i]) - Math.sqrt(b[i])) ** 2;
  return Math.sqrt(squares);
}

const medianShares = (windows: readonly Shares[]): Shares =>
  normalized(range(windows[0].length).map((i) => median(windows.map((window) => window[i])) + 1e-6));

/** `shares`, with each group's part of them made that of `target`. */
function withGroupsOf(
  shares: Shares,
  target: Shares,
  members: readonly number[][],
  groups: readonly number[],
): Shares {
  const factors = members.map((own) => sum(own.map((i) => target[i])) / sum(own.map((i) => shares[i])));
  return shares.map((share, i) => share * factors[groups[i]]);
}

/**
 * The mean of the windows about `start`. Most windows of a level may have changed, as when a domain is gained from the
 * background, so the reach comes from the scatter within the groups.
 */
function sharesNear(start: Shares, windows: readonly Shares[], groups: readonly number[]): Shares {
  const members = membersOf(groups);
  const within = median(windows.map((own) => distance(own, withGroupsOf(start, own, members, groups))));
  const reach = REACH * within * Math.sqrt((groups.length - 1) / (groups.length - members.length)) || 1;
  let shares = start;
  for (let round = 0; round < ROUNDS; round++) {
    const totals = start.map((share) => START_WEIGHT * share);
    for (const own of windows) {
      const weight = Math.max(1 - (distance(own, shares) / reach) ** 2, 0) ** 2;
      for (let i = 0; i < totals.length; i++) totals[i] += weight * own[i];
    }
    shares = normalized(totals);
  }
  return shares;
}

/** ln of the later group's shares over the first's. */
export function logRatioOf(shares: ArrayLike<number>, groups: readonly number[]): number {
  let before = 0;
  let after = 0;
  for (let i = 0; i < groups.length; i++) {
    if (groups[i] === BEFORE) before += shares[i];
    else if (groups[i] === AFTER) after += shares[i];
  }
  return Math.log(after / before);
}

/**
 * The background, and the highest levels, tell how far the libraries' efficiency differs. A level whose windows mostly
 * lie beyond both has changed, and gets the nearer of the two. With spike-ins, the groups are left alike.
 */
export function fitTrend(
  classes: readonly (readonly WindowCounts[])[],
  background: WindowCounts,
  { groups, totals, isSpiked }: MarkDesign,
): Trend {
  const windows = classes.map((own) => own.map((counts) => normalized([...counts])));
  const middles = windows.map(medianShares);
  const overall = totals.map((total) => total + 1);
  const inBackground = logRatioOf(
    background.map((reads) => reads + 1),
    groups,
  );
  const high = middles
    .slice(Math.floor((2 * middles.length) / 3))
    .map((own) => logRatioOf(own, groups))
    .sort((a, b) => Math.abs(a - inBackground) - Math.abs(b - inBackground));
  const bounds = [inBackground, high[(high.length - 1) >> 1]];
  const bounded = (own: Shares): Shares => {
    const ratio = logRatioOf(own, groups);
    const factor = Math.exp(Math.min(Math.max(ratio, Math.min(...bounds)), Math.max(...bounds)) - ratio);
    return normalized(own.map((share, i) => (groups[i] === AFTER ? factor * share : share)));
  };
  const fitted = middles.map((middle, level) => sharesNear(bounded(middle), windows[level], groups));
  bounds.push(logRatioOf(fitted.at(-1)!, groups));
  let shares = fitted.map(bounded);
  const even = normalized(groups.map(() => 1));
  if (isSpiked) shares = shares.map((own) => withGroupsOf(own, even, membersOf(groups), groups));
  return {
    knots: classes.map((own) => median(own.map((counts) => Math.log(readsOf(counts, groups))))),
    shares,
    overall: logRatioOf(isSpiked ? even : overall, groups),
  };
}

export function sharesAt({ knots, shares }: Trend, reads: number, into: Float64Array): Float64Array {
  const level = Math.log(reads);
  const above = Math.min(lowerBound(knots, level), knots.length - 1);
  const below = Math.max(above - 1, 0);
  const part = above === below ? 0 : Math.min((level - knots[below]) / (knots[above] - knots[below]), 1);
  for (let i = 0; i < into.length; i++)
    into[i] = shares[below][i] + part * (shares[above][i] - shares[below][i]);
  return into;
}
