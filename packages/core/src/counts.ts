import { sharedArray } from './arrays.ts';

/** One mark's reads per bin, in shared memory. 16 bits where they suffice, which halves a genome. */
export type CountColumn = Uint16Array | Uint32Array;

/** Reads per bin and mark, held as one column per mark. */
export interface CountMatrix {
  readonly marks: readonly string[];
  readonly columns: readonly CountColumn[];
  readonly bins: number;
}

export const MAX_NARROW_COUNT = 0xffff;

/** The narrowest column that can hold counts up to `largest`. */
export function allocateColumn(bins: number, largest: number): CountColumn {
  return largest <= MAX_NARROW_COUNT ? sharedArray(Uint16Array, bins) : sharedArray(Uint32Array, bins);
}

export function largestCount(counts: ArrayLike<number>): number {
  let largest = 0;
  for (let bin = 0; bin < counts.length; bin++) if (counts[bin] > largest) largest = counts[bin];
  return largest;
}

export function hasReads(column: CountColumn): boolean {
  return column.some((count) => count > 0);
}

export function toColumn(counts: ArrayLike<number>): CountColumn {
  const column = allocateColumn(counts.length, largestCount(counts));
  column.set(counts);
  return column;
}

/** The named marks, in that order, without a copy. The matrix must have them all. */
export function selectMarks(matrix: CountMatrix, marks: readonly string[]): CountMatrix {
  const columns = marks.map((mark) => {
    const index = matrix.marks.indexOf(mark);
    if (index < 0) throw new RangeError(`the matrix has no mark ${mark}`);
    return matrix.columns[index];
  });
  return { marks, columns, bins: matrix.bins };
}
