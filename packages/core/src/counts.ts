import { sharedArray } from './arrays.ts';
import { isPacked, type AnyColumn, type CountColumn } from './columns.ts';

/** Reads per bin and mark, held as one column per mark. */
export interface CountMatrix<Column extends AnyColumn = CountColumn> {
  readonly marks: readonly string[];
  readonly columns: readonly Column[];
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

export function hasReads(column: AnyColumn): boolean {
  return (isPacked(column) ? column.bytes : column).some((count) => count > 0);
}

export function toColumn(counts: ArrayLike<number>): CountColumn {
  const column = allocateColumn(counts.length, largestCount(counts));
  column.set(counts);
  return column;
}

/** The named marks, in that order, without a copy. The matrix must have them all. */
export function selectMarks<Column extends AnyColumn>(
  matrix: CountMatrix<Column>,
  marks: readonly string[],
): CountMatrix<Column> {
  const columns = marks.map((mark) => {
    const index = matrix.marks.indexOf(mark);
    if (index < 0) throw new RangeError(`the matrix has no mark ${mark}`);
    return matrix.columns[index];
  });
  return { marks, columns, bins: matrix.bins };
}
