// Writes R objects in version 2 of the XDR encoding, which every R since 1.4 reads.
import type { ByteWriter } from '@epicseg/io';
import { HAS_ATTRIBUTES, HAS_TAG, IS_OBJECT, IS_UTF8, LONG_LENGTH, NA_INTEGER, SEXP } from './sexp.ts';

/** Writes one object when its turn comes. */
export type Value = (writer: ByteWriter) => void | Promise<void>;
export type Named = Readonly<Record<string, Value>>;

const VERSION = 2;
const R_4_0_0 = 0x040000;
const R_2_3_0 = 0x020300;
const VALUES_PER_BLOCK = 1 << 16;

/** Writes `values` + `shift` as 32-bit integers. */
function putIntegers(writer: ByteWriter, values: ArrayLike<number>, shift = 0): void {
  for (let from = 0; from < values.length; from += VALUES_PER_BLOCK) {
    const block = Int32Array.from(
      { length: Math.min(VALUES_PER_BLOCK, values.length - from) },
      (_, i) => values[from + i] + shift,
    );
    writer.bytes(Buffer.from(block.buffer).swap32());
  }
}

export function toXdrDoubles(values: ArrayLike<number>): Buffer {
  return Buffer.from(new Float64Array(values).buffer).swap64();
}

function putString(writer: ByteWriter, text: string): void {
  const bytes = Buffer.from(text);
  putIntegers(writer, [SEXP.char | IS_UTF8, bytes.length]);
  writer.bytes(bytes);
}

export const nil: Value = (writer) => putIntegers(writer, [SEXP.nil]);

function pairlist(entries: Named): Value {
  return async (writer) => {
    for (const [name, value] of Object.entries(entries)) {
      putIntegers(writer, [SEXP.pairlist | HAS_TAG, SEXP.symbol]);
      putString(writer, name);
      await value(writer);
    }
    await nil(writer);
  };
}

/** A vector whose `length` elements `body` writes. */
export function vector(type: number, length: number, body: Value, attributes?: Named): Value {
  return async (writer) => {
    const flags = type | (attributes ? HAS_ATTRIBUTES : 0) | (attributes?.class ? IS_OBJECT : 0);
    const size = length < 2 ** 31 ? [length] : [LONG_LENGTH, Math.floor(length / 2 ** 32), length];
    putIntegers(writer, [flags, ...size]);
    await body(writer);
    if (attributes) await pairlist(attributes)(writer);
  };
}

export function integers(values: ArrayLike<number>, attributes?: Named, shift = 0): Value {
  return vector(SEXP.integer, values.length, (writer) => putIntegers(writer, values, shift), attributes);
}

export function doubles(values: ArrayLike<number>, attributes?: Named): Value {
  return vector(SEXP.double, values.length, (writer) => void writer.bytes(toXdrDoubles(values)), attributes);
}

export function strings(values: readonly string[]): Value {
  return vector(SEXP.strings, values.length, (writer) => values.forEach((text) => putString(writer, text)));
}

export function list(values: readonly Value[], attributes?: Named): Value {
  const body: Value = async (writer) => {
    for (const value of values) await value(writer);
  };
  return vector(SEXP.list, values.length, body, attributes);
}

export function namedList(entries: Named, attributes?: Named): Value {
  return list(Object.values(entries), { names: strings(Object.keys(entries)), ...attributes });
}

export function dataFrame(columns: Named, rows: number): Value {
  // R's short form of the row names 1 to n.
  return namedList(columns, { class: strings(['data.frame']), 'row.names': integers([NA_INTEGER, -rows]) });
}

/** A whole file: as `save` writes it if the object has a `name`, else as `saveRDS` does. */
export async function serialize(writer: ByteWriter, name: string | undefined, value: Value): Promise<void> {
  writer.text(name === undefined ? 'X\n' : 'RDX2\nX\n');
  putIntegers(writer, [VERSION, R_4_0_0, R_2_3_0]);
  await (name === undefined ? value : pairlist({ [name]: value }))(writer);
  writer.close();
}
