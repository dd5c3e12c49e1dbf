import { isMissing, toNumber, type IntervalRow } from '@epicseg/io';
import { geometryOf, type Geometry } from './geometry.ts';

/** BED's columns. */
export const [NAME, SCORE, STRAND, THICK_START, THICK_END, COLOR, BLOCKS, BLOCK_SIZES] = [
  3, 4, 5, 6, 7, 8, 9, 10,
];

/** Below this many rows, how intervals lie may be chance. */
export const ENOUGH_ROWS = 10;
/** Libraries are cut to less than this. */
export const LONGEST_FRAGMENT = 1000;

export const isNumber = (text = ''): boolean => !Number.isNaN(toNumber(text));

/** The first rows of a file of intervals. */
export class Sample {
  readonly geometry: Geometry;
  /** The number of columns of the middle row, by that number. */
  readonly columns: number;

  constructor(readonly rows: readonly IntervalRow[]) {
    this.geometry = geometryOf(rows);
    this.columns = rows.map(({ fields }) => fields.length).sort((a, b) => a - b)[rows.length >> 1];
  }

  /** Whether it holds for more than half of the rows, so that a few damaged ones decide nothing. */
  most(test: (row: IntervalRow) => boolean): boolean {
    return 2 * this.rows.filter(test).length > this.rows.length;
  }

  matches(column: number, pattern: RegExp): boolean {
    return this.most(({ fields }) => pattern.test(fields[column] ?? ''));
  }

  /** Whether the columns from `first` up to `end` are there, and hold numbers or the signs of missing ones. */
  hasNumbers(first: number, end = this.columns): boolean {
    if (end <= first || end > this.columns) return false;
    const isValue = (text: string): boolean => isNumber(text) || isMissing(text) || /^-?\d+,\d+$/.test(text);
    const cells = ({ fields }: IntervalRow): readonly string[] => fields.slice(first, end);
    // A strand of "-" is no missing number.
    if (this.rows.some((row) => cells(row).includes('+'))) return false;
    return (
      this.most((row) => cells(row).every(isValue)) && this.rows.some((row) => cells(row).every(isNumber))
    );
  }
}
