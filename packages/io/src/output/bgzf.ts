// BGZF (SAM specification, section 4.1): gzip in small members, which tabix can index and threads can share.
import { gzipSync } from 'node:zlib';

export const BGZF_END = Buffer.from('1f8b08040000000000ff0600424302001b0003000000000000000000', 'hex');

/** The compression level for tables of a whole genome, where higher ones take several times as long. */
export const FASTEST = 1;

export const BGZF_HEADER = 18;
/** The CRC-32 and the length of the content. */
export const BGZF_TRAILER = 8;
const PLAIN_HEADER_BYTES = 10;
/** As in htslib: even data that does not compress then fits a block. */
export const BGZF_INPUT = 0xff00;

export function isBgzf(head: Buffer): boolean {
  return (head[3] & 4) !== 0 && head.toString('latin1', 12, 14) === 'BC';
}

/** For a block of `size` bytes in all. */
export function putBgzfHeader(block: Buffer, size: number): void {
  BGZF_END.copy(block, 0, 0, BGZF_HEADER);
  block.writeUInt16LE(size - 1, BGZF_HEADER - 2);
}

/** Whole blocks, which may be joined to others; `BGZF_END` closes the file. */
export function compressBgzf(bytes: Uint8Array, level: number): Buffer {
  const parts: Buffer[] = [];
  for (let at = 0; at < bytes.length; at += BGZF_INPUT) {
    const body = gzipSync(bytes.subarray(at, at + BGZF_INPUT), { level }).subarray(PLAIN_HEADER_BYTES);
    const header = Buffer.alloc(BGZF_HEADER);
    putBgzfHeader(header, BGZF_HEADER + body.length);
    parts.push(header, body);
  }
  return Buffer.concat(parts);
}
