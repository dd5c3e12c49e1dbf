// A plain or bgzipped file in pieces that any thread can read by itself.
import { readSync } from 'node:fs';
import { constants, gunzipSync } from 'node:zlib';
import { errorCode } from '../file-errors.ts';
import { BGZF_END, BGZF_HEADER, isBgzf } from '../output/bgzf.ts';
import { startsWith } from './blocks.ts';

export interface Pieces {
  readonly descriptor: number;
  readonly isPacked: boolean;
  /** Where each piece starts in the file, and where the last ends. */
  readonly inFile: Float64Array;
  /** The same in its content. */
  readonly inContent: Float64Array;
}

/** Few enough to stay in the processor's cache. */
const PLAIN_BYTES = 1 << 18;
const PACKED_BYTES = 1 << 19;
const LARGEST_CONTENT = 1 << 16;

function bgzfPieces(descriptor: number, size: number): Pieces | undefined {
  // The length of a block's content, and the next block's header.
  const seam = Buffer.alloc(4 + BGZF_HEADER);
  const header = seam.subarray(4);
  const last = Buffer.alloc(BGZF_END.length);
  readSync(descriptor, last, 0, last.length, Math.max(0, size - last.length));
  if (!last.equals(BGZF_END)) return undefined;
  readSync(descriptor, header, 0, header.length, 0);
  const [inFile, inContent] = [[0], [0]];
  for (let at = 0, content = 0; at < size;) {
    const blockBytes = header.readUInt16LE(BGZF_HEADER - 2) + 1;
    at += blockBytes;
    if (!isBgzf(header) || blockBytes < BGZF_END.length || at > size) return undefined;
    readSync(descriptor, seam, 0, seam.length, at - 4);
    if (seam.readUInt32LE() > LARGEST_CONTENT) return undefined;
    content += seam.readUInt32LE();
    if (at < size && content - inContent.at(-1)! < PACKED_BYTES) continue;
    inFile.push(at);
    inContent.push(content);
  }
  return {
    descriptor,
    isPacked: true,
    inFile: Float64Array.from(inFile),
    inContent: Float64Array.from(inContent),
  };
}

/** Undefined for gzip that can only be read from its start, or is damaged. */
export function findPieces(descriptor: number, size: number): Pieces | undefined {
  const head = Buffer.alloc(BGZF_HEADER);
  readSync(descriptor, head, 0, head.length, 0);
  if (startsWith(head, '\x1f\x8b')) return bgzfPieces(descriptor, size);
  const length = Math.ceil(size / PLAIN_BYTES) + 1;
  const starts = Float64Array.from({ length }, (_, i) => Math.min(i * PLAIN_BYTES, size));
  return { descriptor, isPacked: false, inFile: starts, inContent: starts };
}

let packed = Buffer.alloc(0);

/**
 * Puts a piece's content at the start of `into`, and after it some of what follows, if there is room. Returns the
 * length of both; undefined if the file is damaged.
 */
export function readPiece(
  { descriptor, isPacked, inFile, inContent }: Pieces,
  piece: number,
  into: Uint8Array,
): number | undefined {
  if (!isPacked) return readSync(descriptor, into, 0, into.length, inFile[piece]);
  const [own, ownPacked] = [inContent, inFile].map((starts) => starts[piece + 1] - starts[piece]);
  const wanted = ownPacked + into.length - own;
  if (packed.length < wanted) packed = Buffer.allocUnsafeSlow(2 * wanted);
  const bytes = packed.subarray(0, readSync(descriptor, packed, 0, wanted, inFile[piece]));
  try {
    const content = gunzipSync(bytes.subarray(0, ownPacked), { chunkSize: own + constants.Z_MIN_CHUNK });
    if (content.length !== own) return undefined;
    // The block that is cut off here is checked with the next piece.
    const after = gunzipSync(bytes.subarray(ownPacked), { finishFlush: constants.Z_SYNC_FLUSH });
    const length = Math.min(own + after.length, into.length);
    into.set(content);
    into.set(after.subarray(0, length - own), own);
    return length;
  } catch (error) {
    if (!errorCode(error)?.startsWith('Z_')) throw error;
    return undefined;
  }
}
