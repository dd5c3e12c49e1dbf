import { range, sum } from '@epicseg/core';
import type { ChromSegments, Track } from '../segments/track.ts';

/** `changes[from][to]`: the bases in state `from` in one segmentation and in state `to` in another. */
export type Changes = readonly (readonly number[])[];

/** Visits each stretch that all of `chromosomes` cover, with the state that each gives it. */
export function forEachSharedStretch(
  chromosomes: readonly ChromSegments[],
  visit: (start: number, end: number, states: Uint8Array) => void,
): void {
  const cursors = new Uint32Array(chromosomes.length);
  const states = new Uint8Array(chromosomes.length);
  for (let position = 0; ;) {
    let from = position;
    let to = Infinity;
    for (let t = 0; t < chromosomes.length; t++) {
      const { start, end, state } = chromosomes[t];
      let i = cursors[t];
      while (i < end.length && end[i] <= position) i++;
      if (i === end.length) return;
      cursors[t] = i;
      states[t] = state[i];
      from = Math.max(from, start[i]);
      to = Math.min(to, end[i]);
    }
    if (from < to) visit(from, to, states);
    position = Math.max(from, to);
  }
}

/** The chromosomes that all tracks have, in the order of the first. */
export function sharedChromosomes(tracks: readonly Track[]): [string, ChromSegments[]][] {
  return [...tracks[0].keys()]
    .filter((chrom) => tracks.every((track) => track.has(chrom)))
    .map((chrom) => [chrom, tracks.map((track) => track.get(chrom)!)]);
}

/** Over the bases that both cover. */
export function countChanges(from: Track, to: Track, fromStates: number, toStates: number): Changes {
  const changes = range(fromStates).map(() => new Float64Array(toStates));
  for (const [, pair] of sharedChromosomes([from, to])) {
    forEachSharedStretch(pair, (start, end, states) => (changes[states[0]][states[1]] += end - start));
  }
  return changes.map((row) => [...row]);
}

/** The bases of each state of the first segmentation, and of the second. */
export function margins(changes: Changes): [number[], number[]] {
  return [changes.map(sum), changes[0].map((_, to) => sum(changes.map((row) => row[to])))];
}
