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
