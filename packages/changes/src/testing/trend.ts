// Each library's share of a window's reads where nothing changed. It depends on the window's level, since
// libraries differ in how far their peaks stand out as well as in depth.
import { lowerBound, normalized, range, sum } from '@epicseg/core';
import { membersOf, type MarkDesign } from './design.ts';
import { readsOf, type WindowCounts } from './window-sample.ts';

export interface Trend {
  /** The logarithms of reads, ascending, and the libraries' shares there. Shares are linear in between. */
  readonly knots: readonly number[];
  readonly shares: readonly (readonly number[])[];
}

/** A window counts for nothing from this many times the median distance on; Tukey's biweight. */
const REACH = 3;
const ROUNDS = 6;

/** How far a window is from the shares: Hellinger's distance, which is alike for all counts of one level. */
function distance(counts: WindowCounts, shares: readonly number[]): number {
  const reads = sum(counts);
  return Math.sqrt(sum(shares.map((share, i) => (Math.sqrt(counts[i] / reads) - Math.sqrt(share)) ** 2)));
}

const median = (values: readonly number[]): number => Float64Array.from(values).sort()[values.length >> 1];

/** The mean shares of the windows, without those that changed. It starts at the median, which withstands many. */
function typicalShares(windows: readonly WindowCounts[]): number[] {
  const libraries = range(windows[0].length);
  const own = windows.map((counts) => normalized([...counts]));
  const floor = 0.5 / sum(windows.map(sum));
  let shares = normalized(libraries.map((i) => median(own.map((window) => window[i])) + floor));
  for (let round = 0; round < ROUNDS; round++) {
    const distances = windows.map((counts) => distance(counts, shares));
    const reach = REACH * median(distances) || 1;
    const weights = distances.map((d) => Math.max(1 - (d / reach) ** 2, 0) ** 2);
    shares = normalized(libraries.map((i) => sum(own.map((window, w) => weights[w] * window[i])) + floor));
  }
  return shares;
}

/** Keeps the differences within each group, and makes the groups alike. */
function withinGroups(shares: readonly number[], groups: readonly number[]): number[] {
  const means = membersOf(groups).map((members) => sum(members.map((i) => shares[i])) / members.length);
  return normalized(shares.map((share, i) => share / means[groups[i]]));
}

export function fitTrend(
  classes: readonly (readonly WindowCounts[])[],
  { groups, isSpiked }: MarkDesign,
): Trend {
  return {
    knots: classes.map((windows) => median(windows.map((counts) => Math.log(readsOf(counts, groups))))),
    shares: classes.map(typicalShares).map((shares) => (isSpiked ? withinGroups(shares, groups) : shares)),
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
