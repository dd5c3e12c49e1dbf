import type { ByTrack } from './sets.ts';
import type { Signal } from './signal.ts';

/** Target against reference: bins counted on a square grid over log10(1 + value), from 0 to `extent`. */
export interface Density {
  readonly extent: number;
  readonly side: number;
  /** Cell `reference * side + target`, before and after the transform. */
  readonly before: Uint32Array;
  readonly after: Uint32Array;
}

const SIDE = 40;
/** Enough for a picture. Larger tracks are sampled at even steps. */
const MOST_BINS = 200_000;

/** `normalized` is the transformed target. */
export function pairDensity({ reference, target }: ByTrack<Signal>, normalized: Signal): Density {
  const extent = Math.log10(
    1 + Math.max(...[reference, target, normalized].map(({ levels }) => levels.at(-1)!)),
  );
  const [rows, columnsBefore, columnsAfter] = [reference, target, normalized].map(({ levels }) => {
    const cells = new Uint8Array(levels.length);
    for (let i = 0; i < cells.length; i++)
      cells[i] = Math.min((SIDE * Math.log10(1 + levels[i])) / extent, SIDE - 1);
    return cells;
  });
  const [before, after] = [new Uint32Array(SIDE * SIDE), new Uint32Array(SIDE * SIDE)];
  const step = Math.ceil(target.codes.length / MOST_BINS);
  for (let bin = 0; bin < target.codes.length; bin += step) {
    const row = rows[reference.codes[bin]] * SIDE;
    before[row + columnsBefore[target.codes[bin]]]++;
    after[row + columnsAfter[target.codes[bin]]]++;
  }
  return { extent, side: SIDE, before, after };
}
