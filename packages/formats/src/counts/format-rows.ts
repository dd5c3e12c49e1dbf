import type { CountColumn } from '@epicseg/core';
import { compressBgzf, copyInto, FASTEST, MOST_DIGITS, NEWLINE, putInteger, ZERO } from '@epicseg/io';
import { coordinateBytes, CoordinateCursor, type RowCoordinates } from '../regions/spans.ts';
import { formatPlainRows, packPlainRows } from './kernel.ts';

export interface CountRows {
  /** The same stretch of every mark. */
  readonly columns: readonly CountColumn[];
  /** The byte between the fields of text, or "xdr" for the big-endian integers of an R archive. */
  readonly style: number | 'xdr';
  readonly coordinates?: RowCoordinates;
  readonly gzip: boolean;
}

export function mostBytes({ columns, coordinates }: CountRows): number {
  return (
    columns.length * columns[0].length * (MOST_DIGITS + 1) + (coordinates ? coordinateBytes(coordinates) : 0)
  );
}

function putText({ columns, coordinates }: CountRows, separator: number, bytes: Uint8Array): number {
  const plain = coordinates ? undefined : formatPlainRows(columns, separator);
  if (plain) {
    copyInto(bytes, plain);
    return plain.length;
  }
  const cursor = coordinates && new CoordinateCursor(coordinates, separator);
  let at = 0;
  for (let row = 0, rows = columns[0].length; row < rows; row++) {
    if (cursor) at = cursor.put(bytes, at);
    for (let mark = 0; mark < columns.length; mark++) {
      const count = columns[mark][row];
      if (count < 10) bytes[at++] = ZERO + count;
      else at = putInteger(bytes, at, count);
      bytes[at++] = separator;
    }
    bytes[at - 1] = NEWLINE;
  }
  return at;
}

function putXdr({ columns }: CountRows, bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const step = 4 * columns.length;
  columns.forEach((column, mark) => {
    for (let row = 0; row < column.length; row++) view.setInt32(row * step + 4 * mark, column[row]);
  });
  return columns[0].length * step;
}

/** The rows as they go to the file. `scratch` holds `mostBytes(rows)`, and the result may be a part of it. */
export function formatCountRows({ rows, scratch }: { rows: CountRows; scratch: Uint8Array }): Uint8Array {
  const packed =
    rows.gzip &&
    rows.style !== 'xdr' &&
    !rows.coordinates &&
    packPlainRows(rows.columns, rows.style, scratch);
  if (packed) return packed;
  const length = rows.style === 'xdr' ? putXdr(rows, scratch) : putText(rows, rows.style, scratch);
  const bytes = scratch.subarray(0, length);
  return rows.gzip ? compressBgzf(bytes, FASTEST) : bytes;
}
