/**
 * The unit of work: whole short sequences, or a part of a long one. The cuts depend on the data and
 * the number of states alone, which is why no result depends on the number of threads.
 */
export interface Piece {
  readonly from: number;
  readonly to: number;
  /** The sequence that holds bin `from`. */
  readonly sequence: number;
  /** Where the piece is cut from its sequence: the forward message of the bin before, once known. */
  readonly before?: Float64Array;
  /** Likewise the backward message of the bin after. */
  readonly after?: Float64Array;
}

/** Bins run on each side of a cut, for the chain to forget that it started from a guess. */
export const RUN_UP = 256;

/** Keeps a piece's bins × states matrices at a few megabytes. */
export function pieceCapacity(states: number): number {
  return states <= 64 ? 16384 : 8192;
}

/** The longest sequence of a pruned pass. */
export const PRUNED_BLOCK = 2048;

export function cutPieces(offsets: Uint32Array, capacity: number): Piece[] {
  const pieces: Piece[] = [];
  for (let sequence = 0; sequence + 1 < offsets.length;) {
    const from = offsets[sequence];
    const length = offsets[sequence + 1] - from;
    let next = sequence + 1;
    if (length > capacity) {
      const parts = Math.ceil(length / capacity);
      const cut = (part: number): number => from + Math.floor((length * part) / parts);
      for (let part = 0; part < parts; part++) pieces.push({ from: cut(part), to: cut(part + 1), sequence });
    } else if (length > 0) {
      while (next + 1 < offsets.length && offsets[next + 1] - from <= capacity) next++;
      pieces.push({ from, to: offsets[next], sequence });
    }
    sequence = next;
  }
  return pieces;
}
