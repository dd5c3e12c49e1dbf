import type { Segmentation } from '@epicseg/core';
import { firstReaching, type ChromSegments, type Track } from '../segments/track.ts';

/** The intervals of an annotation, in any order. Each is at least one base wide. */
export interface Features extends Omit<Segmentation, 'state'> {
  /** 1 on the minus strand; 0 on the plus strand or on none. */
  readonly reverse: Uint8Array;
  /** Empty where a feature has none. */
  readonly names?: readonly string[];
}

/** Visits the features on the track's chromosomes, each with the segments of its own. */
export function forEachFeature(
  { chroms, chrom, start, end, reverse }: Features,
  track: Track,
  visit: (segments: ChromSegments, start: number, end: number, reverse: boolean) => void,
): void {
  const segmentsOf = chroms.map((name) => track.get(name));
  for (let i = 0; i < chrom.length; i++) {
    const segments = segmentsOf[chrom[i]];
    if (segments) visit(segments, start[i], end[i], reverse[i] === 1);
  }
}

/** How many features share a base with the segmentation. */
export function countOverlapping(features: Features, track: Track): number {
  let count = 0;
  forEachFeature(features, track, (segments, start, end) => {
    const first = firstReaching(segments, start);
    if (first < segments.start.length && segments.start[first] < end) count++;
  });
  return count;
}
