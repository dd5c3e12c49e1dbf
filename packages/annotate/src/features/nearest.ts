import { lowerBound, orderByPosition, type Region } from '@epicseg/core';
import type { Features } from './features.ts';

/** A feature's index, and the bases between it and a region. */
export type FindNearest = (
  region: Region,
) => { readonly feature: number; readonly distance: number } | undefined;

/** Of several features that overlap a region, the nearest is the one whose 5' end is closest to the region's middle. */
export function nearestFinder(features: Features): FindNearest {
  const { start, end, reverse } = features;
  const byChrom = new Map(
    orderByPosition(features).map((order, chrom) => {
      let farthest = 0;
      const reach = order.map((i) => (farthest = Math.max(farthest, end[i])));
      return [features.chroms[chrom], { order, reach, starts: order.map((i) => start[i]) }];
    }),
  );
  return (region) => {
    const { order, reach, starts } = byChrom.get(region.chrom) ?? {};
    if (!order?.length || !reach || !starts) return undefined;
    const middle = (region.start + region.end) / 2;
    const after = lowerBound(starts, region.end);
    // Those before cannot reach the region, nor come as near as the one that reaches farthest.
    const first = after === 0 ? 0 : lowerBound(reach, Math.min(region.start + 1, reach[after - 1]));
    let [best, bestGap, bestOffset] = [0, Infinity, Infinity];
    for (const i of order.subarray(first, after + 1)) {
      const gap = Math.max(start[i] - region.end, region.start - end[i], -1);
      const offset = Math.abs((reverse[i] ? end[i] : start[i]) - middle);
      if (gap < bestGap || (gap === bestGap && offset < bestOffset))
        [best, bestGap, bestOffset] = [i, gap, offset];
    }
    return { feature: best, distance: Math.max(bestGap, 0) };
  };
}
