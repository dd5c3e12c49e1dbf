import {
  allocateColumn,
  LIMITS,
  MAX_NARROW_COUNT,
  plural,
  UserError,
  type CountColumn,
  type CountMatrix,
} from '@epicseg/core';

/** Bins × marks: a genome of 200-base bins with 500 marks. */
export const MOST_COUNTS = 8e9;
/** Memory that is never touched costs nothing, while growing copies every column. */
const SPARE = 1.2;

export function checkMatrixSize(bins: number, marks: number, file: string): void {
  if (bins <= LIMITS.bins && bins * marks <= MOST_COUNTS) return;
  const limit = bins > LIMITS.bins ? plural(LIMITS.bins, 'bin') : plural(MOST_COUNTS, 'count');
  throw new UserError(`the matrix is larger than the limit of ${limit}. Use wider bins.`, { file });
}

/** The shared columns of a matrix that is being read. Each stays 16 bits wide until a count needs more. */
export class GrowingColumns {
  readonly columns: CountColumn[];

  /** The columns of `reuse` are overwritten for as long as they have room. */
  constructor(
    private readonly marks: readonly string[],
    private readonly file: string,
    reuse: CountMatrix | undefined,
  ) {
    const spare = [...new Set(reuse?.columns)].filter(({ buffer }) => buffer instanceof SharedArrayBuffer);
    this.columns = marks.map((_, mark) => spare[mark] ?? allocateColumn(0, 0));
  }

  /** Makes room for `bins` rows. `expected` is the best guess at how many there will be in the end. */
  reserve(bins: number, expected: number): void {
    checkMatrixSize(bins, this.marks.length, this.file);
    const room = expected === bins ? bins : Math.ceil(Math.max(bins, expected) * SPARE);
    const capped = Math.min(room, LIMITS.bins, Math.floor(MOST_COUNTS / this.marks.length));
    this.columns.forEach((column, mark) => {
      if (column.length < bins) this.reallocate(mark, capped, column instanceof Uint32Array, column.length);
    });
  }

  /** For a count above 16 bits. `filled` rows are kept if the column has to be widened. */
  setLarge(bin: number, mark: number, count: number, filled: number): void {
    const column = this.columns[mark];
    if (column instanceof Uint16Array) this.reallocate(mark, column.length, true, filled);
    this.columns[mark][bin] = count;
  }

  finish(bins: number): CountMatrix {
    return { marks: this.marks, columns: this.columns.map((column) => column.subarray(0, bins)), bins };
  }

  private reallocate(mark: number, room: number, isWide: boolean, kept: number): void {
    try {
      const column = allocateColumn(room, isWide ? LIMITS.count : MAX_NARROW_COUNT);
      column.set(this.columns[mark].subarray(0, kept));
      this.columns[mark] = column;
    } catch (cause) {
      const fault = `there is not enough memory for ${plural(room, 'bin')} of ${plural(this.marks.length, 'mark')}.`;
      throw new UserError(`${fault} Use a larger machine, or wider bins.`, { file: this.file, cause });
    }
  }
}
