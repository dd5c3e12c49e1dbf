import { inferBinSize } from '@epicseg/annotate';
import { LIMITS, sum } from '@epicseg/core';
import { packJson, packNoise, packSequence } from '../page/pack.ts';
import { forEachCoarseRun } from './coarsen.ts';
import type { Intervals, Lane, LaneIndex, PackedLane } from './lane.ts';
import { encodeVarints } from './varints.ts';

function coarsen(intervals: Intervals, width: number): Intervals {
  const [start, end, state]: number[][] = [[], [], []];
  forEachCoarseRun(intervals, { origin: 0, width, limit: Infinity }, (from, to, runState) => {
    start.push(from * width);
    end.push(Math.min(to * width, LIMITS.coordinate));
    state.push(runState);
  });
  return { start: new Uint32Array(start), end: new Uint32Array(end), state: new Uint8Array(state) };
}

/** With a `window` other than 0, the lane is first reduced to windows of that many bases. */
export function packLane(name: string, exact: Lane, window: number): PackedLane {
  const lane: Lane =
    window === 0 ? exact : new Map([...exact].map(([chrom, of]) => [chrom, coarsen(of, window)]));
  const chroms = [...lane].map(([chrom, { start }]) => [chrom, start.length] as const);
  const total = sum(chroms.map(([, count]) => count));
  const unit = inferBinSize(lane);
  const [states, gaps, lengths] = [new Uint8Array(total), new Float64Array(total), new Float64Array(total)];
  let at = 0;
  for (const { start, end, state } of lane.values()) {
    states.set(state, at);
    for (let i = 0; i < start.length; i++, at++) {
      const gap = start[i] - (i > 0 ? end[i - 1] : 0);
      gaps[at] = gap < 0 ? 1 - 2 * gap : 2 * gap;
      lengths[at] = (end[i] - start[i]) / unit;
    }
  }
  const names = [...lane.values()].flatMap((intervals) => intervals.names ?? []);
  const index: LaneIndex = { chroms, unit, ...(names.length > 0 && { names }) };
  return {
    name,
    window,
    index: packJson(index),
    states: packSequence(states),
    gaps: packNoise(encodeVarints(gaps)),
    lengths: packNoise(encodeVarints(lengths)),
  };
}

/** The bytes that a lane takes in the page. */
export const packedSize = (lane: PackedLane): number =>
  lane.index.length + lane.states.length + lane.gaps.length + lane.lengths.length;
