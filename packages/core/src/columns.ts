import { lowerBound } from './arrays.ts';
import { copyInto } from './copy.ts';

/** One mark's reads per bin, in shared memory. 16 bits where they suffice, which halves a genome. */
export type CountColumn = Uint16Array | Uint32Array;

/** The byte of a count that is listed apart: of this one, and any larger. */
export const ESCAPE = 255;

/** The bins whose byte is ESCAPE, ascending, and their counts. */
export interface LargeCounts {
  readonly largeBins: Uint32Array;
  readonly largeCounts: Uint16Array;
}

/**
 * Counts of up to 16 bits in half the memory, since most fit in a byte. It is for reading only, and cannot be
 * indexed, so no byte is taken for its count by mistake.
 */
export interface PackedColumn extends LargeCounts {
  readonly length: number;
  readonly bytes: Uint8Array;
}

export type AnyColumn = CountColumn | PackedColumn;

export const isPacked = (column: AnyColumn): column is PackedColumn => !ArrayBuffer.isView(column);

export function countAt(column: AnyColumn, bin: number): number {
  if (!isPacked(column)) return column[bin];
  const byte = column.bytes[bin];
  return byte < ESCAPE ? byte : column.largeCounts[lowerBound(column.largeBins, bin)];
}

/**
 * Writes the byte of each count, and returns the bins whose byte is ESCAPE; it stops looking at more than `most`.
 * Clamping gives ESCAPE to every large count, and V8 does it in vectors where no memory is shared.
 */
export function packInto(bytes: Buffer, counts: Uint16Array, most = Infinity): number[] {
  copyInto(new Uint8ClampedArray(bytes.buffer, bytes.byteOffset, bytes.length), counts);
  const bins: number[] = [];
  for (let bin = bytes.indexOf(ESCAPE); bin >= 0 && bins.length <= most; bin = bytes.indexOf(ESCAPE, bin + 1))
    bins.push(bin);
  return bins;
}

/** Puts the large counts in their places in `counts`, which holds the bytes of the bins from `from` on. */
export function restoreLarge(
  { largeBins, largeCounts }: LargeCounts,
  counts: CountColumn,
  from: number,
): void {
  const to = from + counts.length;
  for (let i = lowerBound(largeBins, from); i < largeBins.length && largeBins[i] < to; i++)
    counts[largeBins[i] - from] = largeCounts[i];
}

/** The counts of bins `from` up to `to`: a view of a plain column, and a copy of a packed one that workers do not share. */
export function unpack(column: AnyColumn, from = 0, to = column.length): CountColumn {
  if (!isPacked(column)) return column.subarray(from, to);
  return unpackInto(new Uint16Array(to - from), column, from, to);
}

export function unpackInto(counts: CountColumn, column: AnyColumn, from: number, to: number): CountColumn {
  if (isPacked(column)) {
    copyInto(counts, column.bytes.subarray(from, to));
    restoreLarge(column, counts, from);
  } else copyInto(counts, column.subarray(from, to));
  return counts;
}
