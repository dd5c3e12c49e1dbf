// The false discovery rate of regions, as Siegmund, Zhang and Yakir (2011) have it for scans: the regions expected by
// chance, over those found. A false region needs a false window, so the windows expected by chance bound the first.
import type { Hit } from './hits.ts';
import type { ScanResult } from './scan.ts';

/** The greater, the less likely by chance, among the windows of one mark and width. */
export const strengthOf = ({ evidence, reads }: Hit): number => evidence + Math.log(reads);

/**
 * How many windows of the whole genome are expected to be as strong by chance, by a weighted Bonferroni bound. Every
 * mark and width has an equal weight, which its windows share as they do the reads: changes happen where the mark is.
 */
export function expectedByChance(tested: ScanResult['tested']): (hit: Hit) => number {
  const families = tested.flat().filter((reads) => reads > 0).length;
  return (hit) => Math.exp(-strengthOf(hit)) * tested[hit.plan][hit.scale] * families;
}

/** The step-up rule of Benjamini and Hochberg, on each region's expected number of equals. */
export function qValues(expected: readonly number[]): number[] {
  const order = expected.map((_, i) => i).sort((a, b) => expected[a] - expected[b]);
  const q = expected.map(() => 1);
  for (let rank = order.length, least = 1; rank > 0; rank--) {
    least = Math.min(least, expected[order[rank - 1]] / rank);
    q[order[rank - 1]] = least;
  }
  return q;
}
