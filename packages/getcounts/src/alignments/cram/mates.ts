// Mates that share a slice store neither TLEN nor their flags of each other (CRAMv3 §10.4).
import { FLAG } from '../reads.ts';
import type { Alignments } from './alignments.ts';

/** A record's link, if no later one is its mate. */
export const NO_LINK = 0;

function flagsOfMate(mateFlags: number): number {
  return (
    (mateFlags & FLAG.unmapped ? FLAG.mateUnmapped : 0) | (mateFlags & FLAG.reverse ? FLAG.mateReverse : 0)
  );
}

/** Fills both in. `links` gives the index of each record's next mate, which comes later, and is used up. */
export function joinMates({ chroms, starts, lengths, flags, tlens }: Alignments, links: Int32Array): void {
  for (let first = 0; first < links.length; first++) {
    if (links[first] === NO_LINK) continue;
    let start = starts[first];
    let end = start + lengths[first];
    let isWhole = !(flags[first] & FLAG.unmapped);
    for (let mate = links[first]; mate !== NO_LINK; mate = links[mate]) {
      start = Math.min(start, starts[mate]);
      end = Math.max(end, starts[mate] + lengths[mate]);
      isWhole &&= chroms[mate] === chroms[first] && !(flags[mate] & FLAG.unmapped);
    }
    let mate = first;
    do {
      const next = links[mate] === NO_LINK ? first : links[mate];
      flags[mate] |= FLAG.paired | flagsOfMate(flags[next]);
      tlens[mate] = isWhole ? end - start : 0;
      links[mate] = NO_LINK;
      mate = next;
    } while (mate !== first);
  }
}
