import type { Gene } from './genes.ts';
import type { Genome } from './segments.ts';

const NEAR = 1000;

/** The average precision for bins within 1 kb of a gene start, taking the states richest in them first. */
export function precisionForStarts(genome: Genome, genes: readonly Gene[], binSize: number): number {
  const near = new Set<string>();
  for (const { chrom, start, end, reverse } of genes) {
    const site = reverse ? end - 1 : start;
    for (let bin = Math.floor((site - NEAR) / binSize); bin * binSize < site + NEAR; bin++)
      near.add(`${chrom} ${bin}`);
  }
  const byState = new Map<string, { bins: number; hits: number }>();
  for (const [chrom, states] of genome) {
    // Object.entries, unlike forEach, does not walk the holes, which may be millions.
    for (const [bin, state] of Object.entries(states)) {
      const { bins, hits } = byState.get(state) ?? { bins: 0, hits: 0 };
      byState.set(state, { bins: bins + 1, hits: hits + Number(near.has(`${chrom} ${bin}`)) });
    }
  }
  let [taken, found, area] = [0, 0, 0];
  for (const { bins, hits } of [...byState.values()].sort((a, b) => b.hits / b.bins - a.hits / a.bins)) {
    // A state's bins are ties, so its hits are spread evenly over them.
    for (let i = 0; i < bins; i++) {
      found += hits / bins;
      area += (hits / bins) * (found / ++taken);
    }
  }
  return area / found;
}
