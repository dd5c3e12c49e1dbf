import { lowerBound, range } from '@epicseg/core';
import { stateBases, toShares } from './shares.ts';
import type { Track } from './track.ts';

/** The lengths of one state's segments, in bases. Quantiles interpolate, as R's do by default. */
export interface SegmentLengths {
  readonly segments: number;
  readonly mean: number;
  readonly shortest: number;
  readonly p5: number;
  readonly p25: number;
  readonly median: number;
  readonly p75: number;
  readonly p95: number;
  readonly longest: number;
}

function summarize(countOfLength: ReadonlyMap<number, number>): SegmentLengths | null {
  if (countOfLength.size === 0) return null;
  const lengths = Float64Array.from(countOfLength.keys()).sort();
  let segments = 0;
  let bases = 0;
  const upTo = lengths.map((length) => {
    bases += length * countOfLength.get(length)!;
    return (segments += countOfLength.get(length)!);
  });
  const atRank = (rank: number): number => lengths[lowerBound(upTo, rank + 1)];
  const quantile = (p: number): number => {
    const rank = p * (segments - 1);
    const below = atRank(Math.floor(rank));
    return below + (rank % 1) * (atRank(Math.ceil(rank)) - below);
  };
  const [shortest, p5, p25, median, p75, p95, longest] = [0, 0.05, 0.25, 0.5, 0.75, 0.95, 1].map(quantile);
  return { segments, mean: bases / segments, shortest, p5, p25, median, p75, p95, longest };
}

/** How much of the genome each state takes, and in what pieces, over any number of samples. */
export class StateTally {
  /** In each state, over all samples. */
  readonly bases: number[];
  // Lengths are multiples of the bin size, so few distinct ones occur however many samples there are.
  private readonly countOfLength: Map<number, number>[];

  constructor(nstates: number) {
    this.bases = range(nstates).map(() => 0);
    this.countOfLength = range(nstates).map(() => new Map<number, number>());
  }

  /** Returns this sample's own shares. */
  add(track: Track): number[] {
    for (const { start, end, state } of track.values()) {
      for (let i = 0; i < state.length; i++) {
        const counts = this.countOfLength[state[i]];
        const length = end[i] - start[i];
        counts.set(length, (counts.get(length) ?? 0) + 1);
      }
    }
    const bases = stateBases(track, this.bases.length);
    bases.forEach((amount, state) => (this.bases[state] += amount));
    return toShares(bases);
  }

  /** Each state's share of all bases of all samples. */
  shares(): number[] {
    return toShares(this.bases);
  }

  /** Null for a state without segments. */
  lengths(): (SegmentLengths | null)[] {
    return this.countOfLength.map(summarize);
  }
}
