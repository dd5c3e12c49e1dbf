import { sum } from '@epicseg/core';
import type { Track } from './track.ts';

/** The bases in each state. */
export function stateBases(track: Track, nstates: number): number[] {
  const bases = new Float64Array(nstates);
  for (const { start, end, state } of track.values()) {
    for (let i = 0; i < state.length; i++) bases[state[i]] += end[i] - start[i];
  }
  return [...bases];
}

/** Each amount over their total; zeros where there is nothing. */
export function toShares(amounts: readonly number[]): number[] {
  const total = sum(amounts);
  return amounts.map((amount) => (total > 0 ? amount / total : 0));
}
