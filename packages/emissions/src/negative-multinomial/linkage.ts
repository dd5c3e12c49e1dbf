import { range } from '@epicseg/core';

/** Merges items into `count` clusters by size-weighted average linkage. Returns each item's cluster. */
export function averageLinkage(
  sizes: readonly number[],
  distance: (a: number, b: number) => number,
  count: number,
): number[] {
  const items = range(sizes.length);
  const distances = items.map((a) => Float64Array.from(items, (b) => distance(a, b)));
  const weights = [...sizes];
  let clusters = items;
  let clusterOf = items;
  while (clusters.length > count) {
    let [kept, joined, least] = [clusters[0], clusters[1], Infinity];
    for (let i = 0; i < clusters.length; i++) {
      const row = distances[clusters[i]];
      for (let j = i + 1; j < clusters.length; j++) {
        if (row[clusters[j]] < least) [kept, joined, least] = [clusters[i], clusters[j], row[clusters[j]]];
      }
    }
    const share = weights[kept] / (weights[kept] + weights[joined]);
    for (const other of clusters) {
      distances[kept][other] = share * distances[kept][other] + (1 - share) * distances[joined][other];
      distances[other][kept] = distances[kept][other];
    }
    weights[kept] += weights[joined];
    clusters = clusters.filter((cluster) => cluster !== joined);
    clusterOf = clusterOf.map((cluster) => (cluster === joined ? kept : cluster));
  }
  return clusterOf.map((cluster) => clusters.indexOf(cluster));
}
