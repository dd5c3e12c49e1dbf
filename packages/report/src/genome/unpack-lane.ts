import { unpackBytes, unpackJson } from '../page/unpack.ts';
import type { Intervals, Lane, LaneIndex, PackedLane } from './lane.ts';
import { varintReader } from './varints.ts';

export async function unpackLane(packed: PackedLane): Promise<Lane> {
  const [{ chroms, names, unit }, states, nextGap, nextLength] = await Promise.all([
    unpackJson<LaneIndex>(packed.index),
    unpackBytes(packed.states),
    unpackBytes(packed.gaps).then(varintReader),
    unpackBytes(packed.lengths).then(varintReader),
  ]);
  const lane = new Map<string, Intervals>();
  let at = 0;
  for (const [chrom, count] of chroms) {
    const [start, end] = [new Uint32Array(count), new Uint32Array(count)];
    for (let i = 0, position = 0; i < count; i++) {
      const gap = nextGap();
      start[i] = position += gap % 2 === 0 ? gap / 2 : (1 - gap) / 2;
      end[i] = position += nextLength() * unit;
    }
    lane.set(chrom, {
      start,
      end,
      state: states.subarray(at, at + count),
      names: names?.slice(at, at + count),
    });
    at += count;
  }
  return lane;
}
