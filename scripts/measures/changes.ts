import type { Interval } from './segments.ts';

export interface ChangeScores {
  calls: number;
  /** The share of the true changes that a call touches, and of the calls that touch none. */
  found: number;
  wrong: number;
  /** The Jaccard index of their bases. */
  bases: number;
}

const shared = (a: Interval, b: Interval): number =>
  a.chrom === b.chrom ? Math.max(0, Math.min(a.end, b.end) - Math.max(a.start, b.start)) : 0;

const touching = (these: readonly Interval[], those: readonly Interval[]): number =>
  these.filter((a) => those.some((b) => shared(a, b) > 0)).length;

export function scoreChanges(calls: readonly Interval[], truth: readonly Interval[]): ChangeScores {
  const both = calls.reduce((total, a) => truth.reduce((sum, b) => sum + shared(a, b), total), 0);
  const all = [...calls, ...truth].reduce((total, { start, end }) => total + end - start, 0);
  return {
    calls: calls.length,
    found: touching(truth, calls) / truth.length,
    wrong: calls.length > 0 ? 1 - touching(calls, truth) / calls.length : 0,
    bases: both / (all - both),
  };
}
