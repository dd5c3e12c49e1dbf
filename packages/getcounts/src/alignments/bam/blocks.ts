// The frame of a BGZF block (SAMv1 §4.1): a gzip member that states its own size.

export const MAX_BLOCK_SIZE = 0x10000;
/** gzip's magic number, the deflate method, and the flag for an extra field. */
export const BLOCK_MAGIC = Buffer.from([0x1f, 0x8b, 8, 4]);
export const HEADER_SIZE = 18;
export const TRAILER_SIZE = 8;
/** "BC" and the length of that subfield, as one little-endian word. */
const SIZE_SUBFIELD = 0x00024342;

/** Where a block lies in some bytes, and what its trailer says of its content. */
export interface Block {
  readonly start: number;
  readonly end: number;
  readonly crc: number;
  readonly contentSize: number;
}

/** The size that the block at `at` claims, or 0 if no block starts there. */
export function blockSizeAt(bytes: Buffer, at: number): number {
  if (at + HEADER_SIZE > bytes.length || bytes.readUInt32LE(at) !== BLOCK_MAGIC.readUInt32LE()) return 0;
  const size = bytes.readUInt16LE(at + 16) + 1;
  return bytes.readUInt32LE(at + 12) === SIZE_SUBFIELD && size > HEADER_SIZE + TRAILER_SIZE ? size : 0;
}

/** Up to `most` whole blocks from the start of `bytes`, each of which starts before `before`. */
export function findBlocks(bytes: Buffer, before: number, most: number): Block[] {
  const blocks: Block[] = [];
  for (let start = 0; start < before && blocks.length < most;) {
    const end = start + blockSizeAt(bytes, start);
    if (end === start || end > bytes.length) break;
    const contentSize = bytes.readUInt32LE(end - 4);
    if (contentSize > MAX_BLOCK_SIZE) break;
    blocks.push({ start, end, crc: bytes.readUInt32LE(end - TRAILER_SIZE), contentSize });
    start = end;
  }
  return blocks;
}
