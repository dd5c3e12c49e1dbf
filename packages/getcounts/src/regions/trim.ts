import { lowerBound, type Region } from '@epicseg/core';

export function needsRefining(regions: readonly Region[], binSize: number): boolean {
  return regions.some(({ start, end }) => (end - start) % binSize !== 0);
}

/** Starts round up and ends round down to multiples of the bin size; regions that this empties go. */
export function refineRegions(regions: readonly Region[], binSize: number): Region[] {
  return regions
    .map(({ chrom, start, end }) => ({
      chrom,
      start: Math.ceil(start / binSize) * binSize,
      end: end - (end % binSize),
    }))
    .filter(({ start, end }) => start < end);
}

/** Each chromosome in one run, where it first appears, and by start within it. */
export function inOrder<R extends Region>(regions: readonly R[]): R[] {
  const ranks = new Map([...new Set(regions.map(({ chrom }) => chrom))].map((chrom, rank) => [chrom, rank]));
  return regions.toSorted((a, b) => ranks.get(a.chrom)! - ranks.get(b.chrom)! || a.start - b.start);
}

/** Sorted intervals of one chromosome that do not touch. */
interface Gaps {
  readonly starts: number[];
  readonly ends: number[];
}

function gapsByChromosome(intervals: readonly Region[]): Map<string, Gaps> {
  const gaps = new Map<string, Gaps>();
  for (const { chrom, start, end } of intervals.toSorted((a, b) => a.start - b.start)) {
    if (!gaps.has(chrom)) gaps.set(chrom, { starts: [], ends: [] });
    const { starts, ends } = gaps.get(chrom)!;
    const last = ends.length - 1;
    if (last >= 0 && start <= ends[last]) ends[last] = Math.max(ends[last], end);
    else {
      starts.push(start);
      ends.push(end);
    }
  }
  return gaps;
}

function cutRegion(region: Region, { starts, ends }: Gaps, binSize: number): Region[] {
  const onGrid = (position: number, round: (bins: number) => number): number =>
    region.start + round((position - region.start) / binSize) * binSize;
  const pieces: Region[] = [];
  let start = region.start;
  for (let i = lowerBound(ends, region.start + 1); i < starts.length && starts[i] < region.end; i++) {
    pieces.push({ chrom: region.chrom, start, end: onGrid(starts[i], Math.floor) });
    start = onGrid(ends[i], Math.ceil);
  }
  return [...pieces, { ...region, start }].filter((piece) => piece.start < piece.end);
}

/** Takes out every bin that overlaps the blacklist. The other bins stay where they were. */
export function cutBlacklist(
  regions: readonly Region[],
  blacklist: readonly Region[],
  binSize: number,
): Region[] {
  const gaps = gapsByChromosome(blacklist);
  return regions.flatMap((region) => {
    const own = gaps.get(region.chrom);
    return own ? cutRegion(region, own, binSize) : [region];
  });
}
