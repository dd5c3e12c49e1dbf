// A text matrix from the bins of its reads, in a time that goes by the reads: the zeros are copied, not formatted.
import { NEWLINE, ZERO, type ByteWriter } from '@epicseg/io';
import { delimiterOf, formatHeader } from './write-text.ts';

const COUNTS_PER_WINDOW = 1 << 21;
const NINE = ZERO + 9;

export interface SparseMatrix {
  readonly marks: readonly string[];
  readonly bins: number;
  /** The bin of each read of a mark, in any order. All from `from` up to `to` must be there, and others may. */
  readonly readsNear: (mark: number, from: number, to: number) => Iterable<Uint32Array>;
}

/** Some rows as text, with one digit to a count. Reads are counted in the digits themselves. */
class TextWindow {
  private readonly zeros: Buffer;
  private readonly text: Buffer;
  /** By count, what it has beyond 9; and the counts that have any. */
  private readonly excess: Uint32Array;
  private wide: number[] = [];

  constructor(
    rows: number,
    private readonly marks: number,
    delimiter: string,
  ) {
    const row = Buffer.from(`0${delimiter}`.repeat(marks));
    row[row.length - 1] = NEWLINE;
    this.zeros = Buffer.alloc(rows * row.length, row);
    this.text = Buffer.from(this.zeros);
    this.excess = new Uint32Array(rows * marks);
  }

  add(mark: number, reads: Uint32Array, from: number, to: number): void {
    const { text, excess, wide, marks } = this;
    for (let i = 0; i < reads.length; i++) {
      const bin = reads[i];
      if (bin < from || bin >= to) continue;
      const at = (bin - from) * marks + mark;
      if (text[2 * at] < NINE) text[2 * at]++;
      else if (excess[at]++ === 0) wide.push(at);
    }
  }

  /** Writes the first `rows`, and starts again from zeros. */
  flush(writer: ByteWriter, rows: number): void {
    const { text, excess } = this;
    let written = 0;
    for (const at of Uint32Array.from(this.wide).sort()) {
      writer.bytes(text.subarray(written, 2 * at)).integer(9 + excess[at]);
      excess[at] = 0;
      written = 2 * at + 1;
    }
    writer.bytes(text.subarray(written, 2 * rows * this.marks));
    this.wide = [];
    text.set(this.zeros);
  }
}

/** The same text as `writeCounts` gives for `path`. */
export function writeSparseCounts(writer: ByteWriter, path: string, matrix: SparseMatrix): void {
  const { marks, bins, readsNear } = matrix;
  const delimiter = delimiterOf(path);
  const rows = Math.min(Math.ceil(COUNTS_PER_WINDOW / marks.length), bins);
  const window = new TextWindow(rows, marks.length, delimiter);
  writer.text(formatHeader(marks, delimiter));
  for (let from = 0; from < bins; from += rows) {
    const to = Math.min(from + rows, bins);
    for (let mark = 0; mark < marks.length; mark++)
      for (const reads of readsNear(mark, from, to)) window.add(mark, reads, from, to);
    window.flush(writer, to - from);
  }
  writer.close();
}
