import { ByteWriter, NEWLINE, TAB } from '@epicseg/io';
import { DECIMAL_ROOM, putDecimal, putWhole } from './decimal.ts';
import { END, START, type Layout } from './layout.ts';

/** Rows are written in slices that stay in the processor's cache. */
const SLICE_ROOM = 1 << 21;
const MEMO_BITS = 15;
/** A slot of the memo: a value, the length of its text, and that text. */
const [LENGTH_AT, TEXT_AT] = [8, 16];
const SLOT_BYTES = TEXT_AT + DECIMAL_ROOM;

/** Formats rows of one chromosome. Tracks repeat few values, so the text of recent ones is kept. */
class RowFormatter {
  private readonly memo = new DataView(new Float64Array((SLOT_BYTES << MEMO_BITS) / 8).fill(NaN).buffer);
  private readonly bytes: Uint8Array;
  private readonly view: DataView;
  readonly mostRows: number;

  constructor(longestName: number) {
    const rowRoom = longestName + 3 * DECIMAL_ROOM;
    this.mostRows = Math.ceil(SLICE_ROOM / rowRoom);
    this.bytes = new Uint8Array(this.mostRows * rowRoom);
    this.view = new DataView(this.bytes.buffer);
  }

  /** The result lasts until the next call. Text is copied in words, and what follows covers the excess. */
  format(chrom: string, edges: Uint32Array, values: Float64Array): Uint8Array {
    const { view, memo } = this;
    const nameLength = Buffer.byteLength(chrom) + 1;
    const name = new Int32Array(Math.ceil(nameLength / 4));
    Buffer.from(name.buffer).write(`${chrom}\t`);
    const words = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
    let at = 0;
    for (let bin = 0; bin < values.length; bin++) {
      for (let word = 0; word < name.length; word++) view.setInt32(at + 4 * word, name[word], true);
      at = putWhole(view, at + nameLength, edges[2 * bin + START]);
      view.setUint8(at, TAB);
      at = putWhole(view, at + 1, edges[2 * bin + END]);
      view.setUint8(at++, TAB);
      const hash = Math.imul(words[2 * bin] ^ words[2 * bin + 1], 0x9e3779b1);
      const slot = (hash >>> (32 - MEMO_BITS)) * SLOT_BYTES;
      if (memo.getFloat64(slot, true) !== values[bin]) this.remember(slot, values[bin]);
      for (let word = 0; word < DECIMAL_ROOM; word += 8) {
        view.setFloat64(at + word, memo.getFloat64(slot + TEXT_AT + word, true), true);
      }
      at += memo.getUint8(slot + LENGTH_AT);
      view.setUint8(at++, NEWLINE);
    }
    return this.bytes.subarray(0, at);
  }

  private remember(slot: number, value: number): void {
    const { memo } = this;
    // Text that happened to read as NaN might not survive being copied as a number.
    for (let word = 0; word < DECIMAL_ROOM; word += 8) memo.setFloat64(slot + TEXT_AT + word, 0);
    memo.setFloat64(slot, value, true);
    memo.setUint8(slot + LENGTH_AT, putDecimal(memo, slot + TEXT_AT, value) - slot - TEXT_AT);
  }
}

export interface RowsJob {
  readonly path: string;
  /** What `Outputs.stage(path)` gave. */
  readonly aside: string;
  readonly layout: Layout;
  readonly values: Float64Array;
}

export function writeBedGraphRows({ path, aside, layout, values }: RowsJob): void {
  const { chroms, offsets, edges } = layout;
  const writer = new ByteWriter(path, aside);
  const formatter = new RowFormatter(
    chroms.reduce((most, name) => Math.max(most, Buffer.byteLength(name)), 0),
  );
  chroms.forEach((chrom, c) => {
    for (let from = offsets[c]; from < offsets[c + 1]; from += formatter.mostRows) {
      const to = Math.min(from + formatter.mostRows, offsets[c + 1]);
      writer.bytes(formatter.format(chrom, edges.subarray(2 * from, 2 * to), values.subarray(from, to)));
    }
  });
  writer.close();
}
