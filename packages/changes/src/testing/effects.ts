import { range, sum } from '@epicseg/core';
import { AFTER, BEFORE, membersOf, type CountSource } from './design.ts';
import type { FoundChanges, Span } from './find-changes.ts';
import type { MarkPlan } from './scan.ts';
import { sharesAt } from './trend.ts';
import { readsOf } from './window-sample.ts';

/** Keeps the fold finite where one condition has no read. */
const PSEUDOCOUNT = 1;
/** Regions within so many bins are read together. */
const BATCH = 1 << 16;

/** The libraries' shares at the widest width that fits the region, as the test saw them. */
function sharesIn(
  plan: MarkPlan,
  widths: readonly number[],
  bins: number,
  counts: Float64Array,
): Float64Array {
  const { groups, totals, isSpiked } = plan.design;
  const known = range(widths.length).filter((scale) => plan.models[scale]);
  const scale = known.findLast((i) => widths[i] <= bins) ?? known.at(0);
  if (scale === undefined) return Float64Array.from(totals, (total) => (isSpiked ? 1 : total + PSEUDOCOUNT));
  const reads = (readsOf(counts, groups) * widths[scale]) / bins;
  return sharesAt(plan.models[scale]!.trend, reads, new Float64Array(counts.length));
}

/** From the reads of an average library, once the libraries are on one scale. */
function log2FoldOf(members: readonly number[][], counts: Float64Array, shares: Float64Array): number {
  const usual = sum(shares) / shares.length;
  const [before, after] = [BEFORE, AFTER].map(
    (group) =>
      (usual * sum(members[group].map((i) => counts[i]))) / sum(members[group].map((i) => shares[i])),
  );
  return Math.log2((after + PSEUDOCOUNT) / (before + PSEUDOCOUNT));
}

/** `effects[region][plan]`: log2 of after over before. The regions ascend. */
export function measureEffects(
  source: CountSource,
  { plans, widths }: FoundChanges,
  regions: readonly Span[],
): number[][] {
  const members = plans.map(({ design }) => membersOf(design.groups));
  const effects: number[][] = regions.map(() => []);
  for (let first = 0, last = 0; first < regions.length; first = ++last) {
    const { from } = regions[first];
    while (last + 1 < regions.length && regions[last + 1].to - from <= BATCH) last++;
    const batch = regions.slice(first, last + 1);
    const column = new Uint32Array(regions[last].to - from);
    plans.forEach((plan, p) => {
      const { samples, mark } = plan.design;
      const counts = batch.map(() => new Float64Array(samples.length));
      samples.forEach((sample, i) => {
        source.counts(sample, mark, from, column);
        batch.forEach(
          (region, r) => (counts[r][i] = sum(column.subarray(region.from - from, region.to - from))),
        );
      });
      batch.forEach((region, r) => {
        const shares = sharesIn(plan, widths, region.to - region.from, counts[r]);
        effects[first + r].push(log2FoldOf(members[p], counts[r], shares));
      });
    });
  }
  return effects;
}
