import { lowerBound, orderByPosition, type Segmentation } from '@epicseg/core';

/** One chromosome's segments, by ascending start. */
export interface ChromSegments {
  readonly start: Uint32Array;
  readonly end: Uint32Array;
  readonly state: Uint8Array;
  /** The largest end so far. It ascends even where overlapping regions were segmented. */
  readonly reach: Uint32Array;
}

/** A segmentation arranged for look-up by position. Chromosomes keep the order of the file. */
export type Track = ReadonlyMap<string, ChromSegments>;

function gather(segmentation: Segmentation, order: Uint32Array): ChromSegments {
  const count = order.length;
  const [start, end, reach] = [new Uint32Array(count), new Uint32Array(count), new Uint32Array(count)];
  const state = new Uint8Array(count);
  for (let i = 0, farthest = 0; i < count; i++) {
    start[i] = segmentation.start[order[i]];
    end[i] = segmentation.end[order[i]];
    state[i] = segmentation.state[order[i]];
    reach[i] = farthest = Math.max(farthest, end[i]);
  }
  return { start, end, state, reach };
}

/** Copies what it needs, so the segmentation may be dropped or reused. */
export function toTrack(segmentation: Segmentation): Track {
  const track = new Map<string, ChromSegments>();
  orderByPosition(segmentation).forEach((order, chrom) => {
    if (order.length > 0) track.set(segmentation.chroms[chrom], gather(segmentation, order));
  });
  return track;
}

/** The first segment that ends after `position`. */
export function firstReaching({ reach }: ChromSegments, position: number): number {
  return lowerBound(reach, position + 1);
}

export function hasOverlaps(track: Track): boolean {
  return [...track.values()].some(({ start, reach }) =>
    start.some((base, i) => i > 0 && base < reach[i - 1]),
  );
}

/** The widest bin of which every segment is a whole number. */
export function inferBinSize(track: ReadonlyMap<string, Pick<ChromSegments, 'start' | 'end'>>): number {
  let size = 0;
  for (const { start, end } of track.values()) {
    for (let i = 0; i < start.length; i++) size = greatestCommonDivisor(end[i] - start[i], size);
  }
  return size || 1;
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}
