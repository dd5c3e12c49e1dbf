// BGZF blocks from the kernel's tokens. Knowing what a table looks like, it finds them far faster than zlib.
import { BGZF_HEADER, BGZF_TRAILER, copyInto, crc32, putBgzfHeader } from '@epicseg/io';
import { kernelWithRoom, type Kernel } from '../kernel.ts';
import { codeTokens, END_OF_BLOCK, FARTHEST_MATCH, TOKENS } from './token-codes.ts';

const LARGEST_BLOCK = 0x10000;
/** No token takes more than 15 bits for a byte of text. */
const MOST_BYTES = 2 * LARGEST_BLOCK;
/** Of more tokens than this, an eighth tells the frequencies well enough. */
const MANY_TOKENS = 100_000;

export interface TokenBlock {
  /** Of the text. */
  readonly length: number;
  readonly crc: number;
  /** The addresses of its tokens. */
  readonly from: number;
  readonly to: number;
}

/** Notes all that is needed of the text in the kernel's block, and spoils that text. */
export function takeBlock(kernel: Kernel, length: number, from: number, to: number): TokenBlock {
  const residue = new Uint8Array(kernel.memory.buffer, kernel.RESIDUE.value, kernel.foldBlock(length));
  return { length, crc: crc32(residue), from, to };
}

/** The blocks, with one code for all, at the start of `into`; undefined if they do not fit it or the format. */
export function packBlocks(
  kernel: Kernel,
  blocks: readonly TokenBlock[],
  into: Uint8Array,
  farthest = FARTHEST_MATCH,
): Uint8Array | undefined {
  const out = blocks[blocks.length - 1].to;
  const { bytes } = kernelWithRoom(out + MOST_BYTES - kernel.firstFree());
  const table = new Uint32Array(bytes.buffer, kernel.TOKEN_TABLE.value, TOKENS).fill(0);
  const widths = new Uint8Array(bytes.buffer, kernel.TOKEN_WIDTHS.value, TOKENS);
  const isSample = out - blocks[0].from > 2 * MANY_TOKENS;
  for (const { from, to } of blocks) {
    // From the middle, since matches at a block's start cannot reach far.
    const eighth = 2 * ((to - from) >> 4);
    if (isSample) kernel.tallyTokens(from + 4 * eighth, from + 5 * eighth);
    else kernel.tallyTokens(from, to);
  }
  table[END_OF_BLOCK] = blocks.length;
  const header = codeTokens({ table, widths, isSample, farthest });
  let filled = 0;
  for (const { length, crc, from, to } of blocks) {
    bytes.set(header.bytes, out + BGZF_HEADER);
    const end = kernel.encodeTokens(from, to, out + BGZF_HEADER + header.bytes.length - 1, header.usedOfLast);
    const block = bytes.subarray(out, end + BGZF_TRAILER);
    if (block.length > Math.min(LARGEST_BLOCK, into.length - filled)) return undefined;
    putBgzfHeader(block, block.length);
    bytes.writeUInt32LE(length, bytes.writeUInt32LE(crc, end));
    copyInto(into, block, filled);
    filled += block.length;
  }
  return into.subarray(0, filled);
}
