import { NEWLINE, TAB } from '../text/ascii.ts';
import { DECIMAL_ROOM, putDecimal, putWhole } from './decimal.ts';
import { chromosomeOfBin, END, START, type Layout } from './layout.ts';

/** The most bytes that one row needs. */
export function rowRoom({ chroms }: Layout): number {
  const longestName = chroms.reduce((most, name) => Math.max(most, Buffer.byteLength(name)), 0);
  return longestName + 3 * DECIMAL_ROOM;
}

/** A name and its tab as little-endian words, which are copied faster than bytes. */
function nameWords(name: string): { words: Int32Array; length: number } {
  const length = Buffer.byteLength(name) + 1;
  const words = new Int32Array(Math.ceil(length / 4));
  Buffer.from(words.buffer).write(`${name}\t`);
  return { words, length };
}

export interface RowsJob {
  readonly layout: Layout;
  readonly values: Float64Array;
  readonly from: number;
  readonly to: number;
  readonly into: Uint8Array;
}

function putChromosome(
  view: DataView,
  first: number,
  name: string,
  edges: Uint32Array,
  values: Float64Array,
): number {
  const { words, length } = nameWords(name);
  let at = first;
  for (let bin = 0; bin < values.length; bin++) {
    for (let word = 0; word < words.length; word++) view.setInt32(at + 4 * word, words[word], true);
    at = putWhole(view, at + length, edges[2 * bin + START]);
    view.setUint8(at, TAB);
    at = putWhole(view, at + 1, edges[2 * bin + END]);
    view.setUint8(at, TAB);
    at = putDecimal(view, at + 1, values[bin]);
    view.setUint8(at++, NEWLINE);
  }
  return at;
}

/** Writes the rows of a range of bins, and returns their length in bytes. */
export function formatBedGraphRows({ layout, values, from, to, into }: RowsJob): number {
  const { chroms, offsets, edges } = layout;
  const view = new DataView(into.buffer, into.byteOffset, into.length);
  let at = 0;
  for (let chrom = chromosomeOfBin(layout, from); offsets[chrom] < to; chrom++) {
    const [first, last] = [Math.max(from, offsets[chrom]), Math.min(to, offsets[chrom + 1])];
    at = putChromosome(
      view,
      at,
      chroms[chrom],
      edges.subarray(2 * first, 2 * last),
      values.subarray(first, last),
    );
  }
  return at;
}
