// The WebAssembly kernel for matrices that are nothing but small counts, as nearly all are.

import { largestCount, MAX_NARROW_COUNT, readAsset, type CountColumn } from '@epicseg/core';
import { copyInto, NEWLINE } from '@epicseg/io';

interface KernelExports {
  readonly memory: WebAssembly.Memory;
  firstFree(): number;
  parseRows(
    text: number,
    length: number,
    separator: number,
    marks: number,
    tile: number,
    stride: number,
  ): number;
  formatRows(
    tile: number,
    stride: number,
    rows: number,
    marks: number,
    separator: number,
    table: number,
    text: number,
  ): number;
}

const PAGE_BYTES = 1 << 16;
const TABLE_BYTES = 8 << 16;
/** The kernel reads and writes a little beyond its text. */
const MARGIN = 64;
const LONGEST_FIELD = '65535\t'.length;

let exported: KernelExports | undefined;

/** Lays out the table of `formatRows`, a tile and a text. */
function layOut(
  rows: number,
  marks: number,
  textBytes: number,
): { kernel: KernelExports; table: number; tile: Uint16Array; stride: number; text: Uint8Array } {
  const kernel = (exported ??= new WebAssembly.Instance(new WebAssembly.Module(readAsset('counts.wasm')))
    .exports as unknown as KernelExports);
  // An odd number of cache lines, so that the marks do not evict each other.
  const stride = 32 * (Math.ceil(rows / 32) | 1);
  const table = kernel.firstFree();
  const textAt = table + TABLE_BYTES + 2 * stride * marks + MARGIN;
  const lacking = textAt + textBytes + MARGIN - kernel.memory.buffer.byteLength;
  if (lacking > 0) kernel.memory.grow(Math.ceil(lacking / PAGE_BYTES));
  const { buffer } = kernel.memory;
  new Uint8Array(buffer)[textAt - 1] = NEWLINE;
  return {
    kernel,
    table,
    stride,
    tile: new Uint16Array(buffer, table + TABLE_BYTES, stride * marks),
    text: new Uint8Array(buffer, textAt, textBytes),
  };
}

/** Each mark's counts, until the next call; undefined unless the lines are just counts below 10,000. */
export function parsePlainRows(
  lines: Uint8Array,
  separator: number,
  marks: number,
): Uint16Array[] | undefined {
  const { kernel, tile, stride, text } = layOut(Math.floor(lines.length / (2 * marks)), marks, lines.length);
  text.set(lines);
  const rows = kernel.parseRows(text.byteOffset, text.length, separator, marks, tile.byteOffset, stride);
  if (rows < 0) return undefined;
  return Array.from({ length: marks }, (_, mark) => tile.subarray(mark * stride, mark * stride + rows));
}

/** The rows as text, until the next call; undefined if a count needs more than 16 bits. */
export function formatPlainRows(columns: readonly CountColumn[], separator: number): Uint8Array | undefined {
  if (columns.some((column) => column instanceof Uint32Array && largestCount(column) > MAX_NARROW_COUNT))
    return undefined;
  const [rows, marks] = [columns[0].length, columns.length];
  const { kernel, table, tile, stride, text } = layOut(rows, marks, rows * marks * LONGEST_FIELD);
  columns.forEach((column, mark) => copyInto(tile, column, mark * stride));
  return text.subarray(
    0,
    kernel.formatRows(tile.byteOffset, stride, rows, marks, separator, table, text.byteOffset),
  );
}
