// The orders in which the bins of a matrix can be put.
import { binRegions, byChromosome, joinAdjacent, sameBins, sortAndJoin, type Bins } from '@epicseg/core';

type Comparison = (a: string, b: string) => number;

/** chr2 before chr10, as genomes list them. */
export const BY_NUMBER: Comparison = new Intl.Collator('en', { numeric: true }).compare;
/** chr10 before chr2, as `sort` has them. */
export const BY_LETTER: Comparison = (a, b) => (a < b ? -1 : Number(a > b));

/** Sorted by chromosome and start, with the regions that touch joined. */
export function sortBins({ regions, binSize }: Bins, compare: Comparison): Bins {
  const groups = [...byChromosome(regions)].sort(([a], [b]) => compare(a, b) || BY_LETTER(a, b));
  return binRegions(joinAdjacent(groups.flatMap(([, group]) => group)), binSize);
}

/**
 * The bins with all regions that touch joined, so that states run across them. Rows move only if that takes it,
 * or if `areLoose`: their order means nothing, as they carry their coordinates.
 */
export function joinBins(bins: Bins, areLoose: boolean): Bins {
  const inPlace = binRegions(joinAdjacent(bins.regions), bins.binSize);
  const sorted = binRegions(sortAndJoin(bins.regions), bins.binSize);
  // Where two rows claim one place, only their order tells which neighbours are whose.
  const overlap = sorted.regions.some(
    ({ chrom, start }, i, all) => i > 0 && all[i - 1].chrom === chrom && all[i - 1].end > start,
  );
  if (overlap || sameBins(inPlace, sorted)) return inPlace;
  if (areLoose) return sortBins(bins, BY_NUMBER);
  return sorted.regions.length < inPlace.regions.length ? sorted : inPlace;
}
