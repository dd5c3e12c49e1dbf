import { ibeta, sum } from '@epicseg/core';
import { AFTER, BEFORE, membersOf, type MarkDesign } from './design.ts';

/** How a mark's level over the whole genome differs, which only spike-ins can tell. */
export interface OverallChange {
  /** Natural logarithms: after over before, and half the width of its 95% confidence interval. */
  readonly logRatio: number;
  readonly margin: number;
}

/** Spike-ins are pipetted, and no two libraries' agree to better than this. */
const LEAST_DEVIATION = 0.05;
const CONFIDENCE = 0.95;

function criticalT(df: number): number {
  let [low, high] = [0, 100];
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (ibeta(df / (df + middle ** 2), df / 2, 0.5) > 1 - CONFIDENCE) low = middle;
    else high = middle;
  }
  return high;
}

/** An error in one library's factor moves all its windows together, so only libraries, not windows, can measure it. */
export function overallChange({ groups, totals }: MarkDesign): OverallChange {
  const members = membersOf(groups);
  const logs = totals.map((total) => Math.log(total + 0.5));
  const means = members.map((own) => sum(own.map((i) => logs[i])) / own.length);
  const df = groups.length - members.length;
  const variance = Math.max(
    sum(logs.map((log, i) => (log - means[groups[i]]) ** 2)) / df,
    LEAST_DEVIATION ** 2,
  );
  const error = Math.sqrt(variance * (1 / members[BEFORE].length + 1 / members[AFTER].length));
  return { logRatio: means[AFTER] - means[BEFORE], margin: criticalT(df) * error };
}
