import type { Span } from './testing/find-changes.ts';

/** Adds the bins `from` to `to` to `pairs[state before][state after]`. */
export function tallyStatePairs(
  before: Uint8Array,
  after: Uint8Array,
  { from, to }: Span,
  pairs: number[][],
): void {
  for (let bin = from; bin < to; bin++) pairs[before[bin]][after[bin]]++;
}

/** A region is named for a change of state if that is true of at least this share of it. */
const LEAST_CHANGED = 0.2;

/** The commonest change of state in a region; or, where marks moved within a state, its commonest state twice. */
export function mainStatePair(before: Uint8Array, after: Uint8Array, { from, to }: Span): [number, number] {
  const bins = new Map<number, number>();
  let changed = 0;
  for (let bin = from; bin < to; bin++) {
    const pair = (before[bin] << 8) | after[bin];
    bins.set(pair, (bins.get(pair) ?? 0) + 1);
    if (before[bin] !== after[bin]) changed++;
  }
  const isChange = changed >= LEAST_CHANGED * (to - from);
  const [[pair]] = [...bins]
    .filter(([key]) => (key >> 8 !== (key & 0xff)) === isChange)
    .sort((a, b) => b[1] - a[1]);
  return [pair >> 8, pair & 0xff];
}
