// One thread's share of `readInPieces`: it takes the next piece, parses it, and copies its counts into the columns.
import { isAscii } from 'node:buffer';
import { ESCAPE, packInto, type CountColumn } from '@epicseg/core';
import { copyInto, MOST_DIGITS, NEWLINE, readPiece, RETURN, type Pieces } from '@epicseg/io';
import { parseInPlace, roomForText } from './kernel.ts';
import type { Layout } from './layout.ts';
import { parseCountRows, tileRows } from './parse-rows.ts';

export interface PiecesJob {
  readonly pieces: Pieces;
  readonly layout: Layout;
  /** Columns of bytes are packed ones in the making. */
  readonly columns: readonly (CountColumn | Uint8Array)[];
  /** Shared: how many pieces have been taken. */
  readonly taken: Int32Array;
  /** Shared: the first row of each piece, and of the one after the last; or one of the two marks below. */
  readonly firstRows: Int32Array;
  /** The most pieces to take. */
  readonly most: number;
}

export const NOT_YET = -1;
export const GIVEN_UP = -2;

interface Parsed {
  readonly counts: readonly Uint16Array[];
  /** Row, mark and count, for each count above 16 bits. */
  readonly large: readonly number[];
}

/** Whether `readChunks` would leave every line end where it is. */
const hasPlainEnds = (bytes: Buffer): boolean => !bytes.includes(RETURN) && !bytes.includes(0);

/** A piece has the lines that start after its first byte, up to the first byte of the next. */
function linesOf({ pieces, layout }: PiecesJob, piece: number): Buffer | undefined {
  const { inContent } = pieces;
  const own = inContent[piece + 1] - inContent[piece];
  const room = roomForText(own + 1024 + (MOST_DIGITS + 1) * layout.marks.length, layout.marks.length);
  let length = readPiece(pieces, piece, room.subarray(0, -1));
  if (length === undefined) return undefined;
  const isAtEnd = inContent[piece] + length === inContent[inContent.length - 1];
  if (isAtEnd && length > 0 && room[length - 1] !== NEWLINE) room[length++] = NEWLINE;
  const text = room.subarray(0, length);
  const end = text.indexOf(NEWLINE, own) + 1 || (isAtEnd && length === own ? length : -1);
  let start = 0;
  for (let skipped = piece === 0 ? layout.headerLine : 1; skipped > 0 && start < end; skipped--)
    start = text.indexOf(NEWLINE, start) + 1;
  if (end < 0 || (piece === 0 && (start === end || !hasPlainEnds(text.subarray(0, start))))) return undefined;
  return text.subarray(start, end);
}

function parse(text: Buffer, layout: Layout): Parsed | undefined {
  const { marks, delimiter } = layout;
  const plain = parseInPlace(text, delimiter.charCodeAt(0), marks.length);
  if (plain) return { counts: plain, large: [] };
  if (!isAscii(text) || !hasPlainEnds(text)) return undefined;
  const stride = tileRows(text, layout);
  const tile = new Uint16Array(stride * marks.length);
  const { rows, fault, large } = parseCountRows({ text, layout, tile });
  if (fault !== undefined) return undefined;
  return { counts: marks.map((_, mark) => tile.subarray(mark * stride, mark * stride + rows)), large };
}

/** Every so many rows tell whether large counts are rare. */
const PROBE_STEP = 61;
const MOST_ESCAPES = 1 / 20;

function isWorthPacking({ counts, large }: Parsed): boolean {
  let [probed, escapes] = [0, 0];
  for (const column of counts) {
    for (let row = 0; row < column.length; row += PROBE_STEP, probed++) if (column[row] >= ESCAPE) escapes++;
  }
  // A few more are allowed, or one pile-up in a short last piece would decide.
  return large.length === 0 && escapes <= MOST_ESCAPES * probed + 100;
}

/** Memory that is not shared, in which packing is faster. */
let unshared = Buffer.alloc(0);

function pack(bytes: Uint8Array, counts: Uint16Array, first: number, mark: number, large: number[]): void {
  if (unshared.length < counts.length) unshared = Buffer.alloc(2 * counts.length);
  const packed = unshared.subarray(0, counts.length);
  for (const row of packInto(packed, counts)) large.push(first + row, mark, counts[row]);
  copyInto(bytes, packed, first);
}

/** Pieces are taken in order, so the one before is in some thread's hands and the wait is short. */
function place(job: PiecesJob, piece: number): (Parsed & { first: number }) | undefined {
  const { columns, firstRows, layout } = job;
  let next = GIVEN_UP;
  try {
    const lines = linesOf(job, piece);
    const parsed = lines && parse(lines, layout);
    if (!parsed || (columns[0] instanceof Uint8Array && !isWorthPacking(parsed))) return undefined;
    while (Atomics.load(firstRows, piece) === NOT_YET) Atomics.wait(firstRows, piece, NOT_YET);
    const first = Atomics.load(firstRows, piece);
    const end = first + parsed.counts[0].length;
    if (first === GIVEN_UP || columns.some(({ length }) => length < end)) return undefined;
    next = end;
    return { ...parsed, first };
  } finally {
    if (next === GIVEN_UP) Atomics.store(job.taken, 0, firstRows.length);
    Atomics.store(firstRows, piece + 1, next);
    Atomics.notify(firstRows, piece + 1);
  }
}

/** Returns the bin, mark and count of each count that its column cannot hold, which it leaves to the caller. */
export function parsePieces(job: PiecesJob): number[] {
  const { columns, taken, firstRows, most } = job;
  const allLarge: number[] = [];
  for (let done = 0; done < most; done++) {
    const piece = Atomics.add(taken, 0, 1);
    const placed = piece < firstRows.length - 1 && place(job, piece);
    if (!placed) break;
    const { counts, large, first } = placed;
    columns.forEach((column, mark) =>
      column instanceof Uint8Array
        ? pack(column, counts[mark], first, mark, allLarge)
        : copyInto(column, counts[mark], first),
    );
    for (let i = 0; i < large.length; i += 3) allLarge.push(first + large[i], large[i + 1], large[i + 2]);
  }
  return allLarge;
}
