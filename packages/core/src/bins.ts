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
