import { lowerBound } from './arrays.ts';

/** A stretch of a chromosome: 0-based, end excluded, as in BED. */
export interface Region {
  readonly chrom: string;
  readonly start: number;
  readonly end: number;
}

/** Regions cut into bins of one size. Bins are numbered from 0 through the regions, in their order. */
export interface Bins {
  readonly regions: readonly Region[];
  readonly binSize: number;
  /** Region `i` holds bins `offsets[i]` up to `offsets[i + 1]`. */
  readonly offsets: Uint32Array;
  readonly count: number;
}

/** Each region's width must be a multiple of `binSize`. */
export function binRegions(regions: readonly Region[], binSize: number): Bins {
  const offsets = new Uint32Array(regions.length + 1);
  regions.forEach(({ start, end }, i) => {
    if ((end - start) % binSize !== 0) throw new RangeError(`region ${i + 1} is not a whole number of bins`);
    offsets[i + 1] = offsets[i] + (end - start) / binSize;
  });
  return { regions, binSize, offsets, count: offsets[regions.length] };
}

/** Joins each region to the one before if it starts where that ends. */
export function joinAdjacent(regions: readonly Region[]): Region[] {
  const joined: Region[] = [];
  for (const { chrom, start, end } of regions) {
    const last = joined.at(-1);
    if (last?.chrom === chrom && last.end === start) joined[joined.length - 1] = { ...last, end };
    else joined.push({ chrom, start, end });
  }
  return joined;
}

/** Each chromosome's regions, by start. Chromosomes keep the order in which they first appear. */
export function byChromosome(regions: readonly Region[]): Map<string, Region[]> {
  const groups = new Map<string, Region[]>();
  for (const region of regions) {
    if (!groups.has(region.chrom)) groups.set(region.chrom, []);
    groups.get(region.chrom)!.push(region);
  }
  for (const group of groups.values()) group.sort((a, b) => a.start - b.start);
  return groups;
}

/** Each chromosome in one run, by start, with the regions that touch joined. */
export function sortAndJoin(regions: readonly Region[]): Region[] {
  return joinAdjacent([...byChromosome(regions).values()].flat());
}

/** Whether every bin lies in the same place, however the regions group them. */
export function sameBins(a: Bins, b: Bins): boolean {
  const [left, right] = [a, b].map(({ regions }) => JSON.stringify(joinAdjacent(regions)));
  return a.binSize === b.binSize && left === right;
}

/** The place of one bin. */
export function regionOfBin({ regions, offsets, binSize }: Bins, bin: number): Region {
  const index = lowerBound(offsets, bin + 1) - 1;
  const start = regions[index].start + (bin - offsets[index]) * binSize;
  return { chrom: regions[index].chrom, start, end: start + binSize };
}
