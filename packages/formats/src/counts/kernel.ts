// The WebAssembly kernel for matrices that are nothing but small counts, as nearly all are.

import { largestCount, MAX_NARROW_COUNT, type CountColumn } from '@epicseg/core';
import { BGZF_INPUT, copyInto, NEWLINE, ZERO } from '@epicseg/io';
import { packBlocks, takeBlock, type TokenBlock } from '../deflate/blocks.ts';
import { kernelWithRoom, MARGIN, type Kernel } from '../kernel.ts';

const LONGEST_FIELD = '65535\t'.length;

interface Places {
  readonly kernel: Kernel;
  readonly tile: Uint16Array;
  readonly stride: number;
  readonly text: Buffer;
}

/** Lays out a tile and a text, with `spare` bytes after them. */
function layOut(rows: number, marks: number, textBytes: number, spare = 0): Places {
  // An odd number of cache lines, so that the marks do not evict each other.
  const stride = 32 * (Math.ceil(rows / 32) | 1);
  const { kernel, free, bytes } = kernelWithRoom(2 * stride * marks + MARGIN + textBytes + spare);
  const textAt = free + 2 * stride * marks + MARGIN;
  bytes[textAt - 1] = NEWLINE;
  return {
    kernel,
    stride,
    tile: new Uint16Array(bytes.buffer, free, stride * marks),
    text: bytes.subarray(textAt, textAt + textBytes),
  };
}

const layOutText = (bytes: number, marks: number): Places =>
  layOut(Math.floor(bytes / (2 * marks)), marks, bytes);

/** Memory of the kernel, for a text to be read into. */
export function roomForText(bytes: number, marks: number): Buffer {
  return layOutText(bytes, marks).text;
}

/** As `parsePlainRows`, for lines that lie in `roomForText`, at its start or after a newline. */
export function parseInPlace(lines: Uint8Array, separator: number, marks: number): Uint16Array[] | undefined {
  // The tile of fewer bytes is no larger, so it ends before them.
  const { kernel, tile, stride } = layOutText(lines.length, marks);
  const rows = kernel.parseRows(lines.byteOffset, lines.length, separator, marks, tile.byteOffset, stride);
  if (rows < 0) return undefined;
  return Array.from({ length: marks }, (_, mark) => tile.subarray(mark * stride, mark * stride + rows));
}

/** Each mark's counts, until the next call; undefined unless the lines are just counts below 10,000. */
export function parsePlainRows(
  lines: Uint8Array,
  separator: number,
  marks: number,
): Uint16Array[] | undefined {
  const text = roomForText(lines.length, marks);
  copyInto(text, lines);
  return parseInPlace(text, separator, marks);
}

function format(
  columns: readonly CountColumn[],
  separator: number,
  sparePerByte: number,
): Places | undefined {
  if (columns.some((column) => column instanceof Uint32Array && largestCount(column) > MAX_NARROW_COUNT))
    return undefined;
  const [rows, marks] = [columns[0].length, columns.length];
  const mostBytes = rows * marks * LONGEST_FIELD;
  const places = layOut(rows, marks, mostBytes, sparePerByte * mostBytes);
  const { kernel, tile, stride, text } = places;
  columns.forEach((column, mark) => copyInto(tile, column, mark * stride));
  const length = kernel.formatRows(tile.byteOffset, stride, rows, marks, separator, text.byteOffset);
  return { ...places, text: text.subarray(0, length) };
}

/** The rows as text, until the next call; undefined if a count needs more than 16 bits. */
export function formatPlainRows(columns: readonly CountColumn[], separator: number): Uint8Array | undefined {
  return format(columns, separator, 0)?.text;
}

/** The same text as BGZF blocks, at the start of `into`; undefined if it is for zlib to pack. */
export function packPlainRows(
  columns: readonly CountColumn[],
  separator: number,
  into: Uint8Array,
): Uint8Array | undefined {
  const places = format(columns, separator, Uint16Array.BYTES_PER_ELEMENT);
  if (!places) return undefined;
  const { kernel, text } = places;
  const memory = new Uint8Array(text.buffer);
  const blocks: TokenBlock[] = [];
  let tokens = text.byteOffset + text.length + (text.length % 2);
  for (let from = 0, to; from < text.length; from = to) {
    for (to = Math.min(from + BGZF_INPUT, text.length); text[to - 1] >= ZERO;) to--;
    memory.set(text.subarray(from, to), kernel.BLOCK.value);
    const end = kernel.matchCounts(to - from, tokens);
    blocks.push(takeBlock(kernel, to - from, tokens, end));
    tokens = end;
  }
  return packBlocks(kernel, blocks, into);
}
