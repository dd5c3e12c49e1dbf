import type { Bins } from './bins.ts';

/** Runs of one state, as parallel arrays in file order. Coordinates are as in BED. */
export interface Segmentation {
  readonly chroms: readonly string[];
  /** Each segment's index into `chroms`. */
  readonly chrom: Uint32Array;
  readonly start: Uint32Array;
  readonly end: Uint32Array;
  /** Counted from 0. */
  readonly state: Uint8Array;
}

/** Red, green and blue, from 0 to 255. */
export type Rgb = readonly [number, number, number];

function forEachRun(
  { offsets }: Bins,
  states: Uint8Array,
  visit: (region: number, from: number, to: number) => void,
): void {
  for (let region = 0; region + 1 < offsets.length; region++) {
    const last = offsets[region + 1];
    for (let from = offsets[region], to = from; from < last; from = to) {
      while (to < last && states[to] === states[from]) to++;
      visit(region, from, to);
    }
  }
}

/** Joins neighbouring bins of one state. A segment never crosses from one region to the next. */
export function segmentBins(bins: Bins, states: Uint8Array): Segmentation {
  const { regions, offsets, binSize } = bins;
  const chroms = [...new Set(regions.map((region) => region.chrom))];
  const chromIndex = new Map(chroms.map((name, index) => [name, index]));
  let count = 0;
  forEachRun(bins, states, () => count++);
  const [chrom, start, end] = [new Uint32Array(count), new Uint32Array(count), new Uint32Array(count)];
  const state = new Uint8Array(count);
  let segment = 0;
  forEachRun(bins, states, (region, from, to) => {
    chrom[segment] = chromIndex.get(regions[region].chrom)!;
    start[segment] = regions[region].start + (from - offsets[region]) * binSize;
    end[segment] = start[segment] + (to - from) * binSize;
    state[segment++] = states[from];
  });
  return { chroms, chrom, start, end, state };
}
