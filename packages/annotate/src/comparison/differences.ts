import type { Track } from '../segments/track.ts';
import { forEachSharedStretch, sharedChromosomes } from './changes.ts';

/** `states` has each track's state, and is valid only during the call. */
type DifferenceVisitor = (chrom: string, start: number, end: number, states: Uint8Array) => void;

/**
 * Visits, in order, the regions that all tracks cover and on which they do not all agree.
 * `counterparts[track][state]` is the same state in the first track, or -1.
 */
export function forEachDifference(
  tracks: readonly Track[],
  counterparts: readonly (readonly number[])[],
  visit: DifferenceVisitor,
): void {
  const held = new Uint8Array(tracks.length);
  for (const [chrom, chromosomes] of sharedChromosomes(tracks)) {
    let [heldStart, heldEnd] = [0, 0];
    // A stretch is held back, since a seam between two regions may cut one difference in two.
    forEachSharedStretch(chromosomes, (start, end, states) => {
      if (states.every((state, t) => counterparts[t][state] === states[0])) return;
      if (start !== heldEnd || states.some((state, t) => state !== held[t])) {
        if (heldEnd > heldStart) visit(chrom, heldStart, heldEnd, held);
        heldStart = start;
        held.set(states);
      }
      heldEnd = end;
    });
    if (heldEnd > heldStart) visit(chrom, heldStart, heldEnd, held);
  }
}
