// BGZF (SAM specification, section 4.1): gzip in small members, which tabix can index and threads can share.
import { gzipSync } from 'node:zlib';

export const BGZF_END = Buffer.from('1f8b08040000000000ff0600424302001b0003000000000000000000', 'hex');

/** The compression level for tables of a whole genome, where higher ones take several times as long. */
export const FASTEST = 1;

const HEADER_BYTES = 18;
const PLAIN_HEADER_BYTES = 10;
/** As in htslib: even data that does not compress then fits a block. */
const BLOCK_INPUT = 0xff00;

export function isBgzf(head: Buffer): boolean {
  return (head[3] & 4) !== 0 && head.toString('latin1', 12, 14) === 'BC';
}

/** Whole blocks, which may be joined to others; `BGZF_END` closes the file. */
export function compressBgzf(bytes: Uint8Array, level: number): Buffer {
  const parts: Buffer[] = [];
  for (let at = 0; at < bytes.length; at += BLOCK_INPUT) {
    const body = gzipSync(bytes.subarray(at, at + BLOCK_INPUT), { level }).subarray(PLAIN_HEADER_BYTES);
    const header = Buffer.from(BGZF_END.subarray(0, HEADER_BYTES));
    header.writeUInt16LE(HEADER_BYTES + body.length - 1, HEADER_BYTES - 2);
    parts.push(header, body);
  }
  return Buffer.concat(parts);
}
