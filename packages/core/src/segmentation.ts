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

/** Per chromosome, the indices of its intervals by ascending start. */
export function orderByPosition({ chroms, chrom, start }: Omit<Segmentation, 'state'>): Uint32Array[] {
  const sizes = new Uint32Array(chroms.length);
  for (let i = 0; i < chrom.length; i++) sizes[chrom[i]]++;
  const orders = Array.from(sizes, (size) => new Uint32Array(size));
  sizes.fill(0);
  for (let i = 0; i < chrom.length; i++) orders[chrom[i]][sizes[chrom[i]]++] = i;
  return orders.map((order) => (ascends(order, start) ? order : order.sort((a, b) => start[a] - start[b])));
}

function ascends(order: Uint32Array, start: Uint32Array): boolean {
  for (let i = 1; i < order.length; i++) if (start[order[i]] < start[order[i - 1]]) return false;
  return true;
}
