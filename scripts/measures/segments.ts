import { readRows } from '../common/rows.ts';

export interface Interval {
  chrom: string;
  start: number;
  end: number;
}

export interface Segment extends Interval {
  state: string;
}

export const readSegments = (path: string): Segment[] =>
  readRows(path).map(([chrom, start, end, state]) => ({
    chrom,
    start: Number(start),
    end: Number(end),
    state,
  }));

/** Each bin's state, in the order of the segments. */
export const statesByBin = (segments: readonly Segment[], binSize: number): string[] =>
  segments.flatMap(({ start, end, state }) => Array<string>((end - start) / binSize).fill(state));

/** Each chromosome's states, by the number of the bin. Bins outside the segments are holes. */
export type Genome = Map<string, string[]>;

export function binned(segments: readonly Segment[], binSize: number): Genome {
  const genome: Genome = new Map();
  for (const { chrom, start, end, state } of segments) {
    const states = genome.get(chrom) ?? [];
    genome.set(chrom, states);
    for (let bin = Math.floor(start / binSize); bin * binSize < end; bin++) states[bin] = state;
  }
  return genome;
}
