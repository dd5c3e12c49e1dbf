// Inflating is nearly all of counting. Our kernel does it faster than zlib, and zlib has the last word
// on whatever the kernel does not get right to the checksum.
import zlib from 'node:zlib';
import { readAsset, sum } from '@epicseg/core';
import { errorCode } from '@epicseg/io';
import { crc32 } from '@epicseg/io';
import { HEADER_SIZE, MAX_BLOCK_SIZE, TRAILER_SIZE, type Block } from './blocks.ts';

/** A multiple of the three that the kernel takes at a time; few enough to stay in cache. */
export const MOST_BLOCKS = 12;

/** The kernel writes a little past the end of a block's content. */
const SLOT_SIZE = MAX_BLOCK_SIZE + 64;
const JOB_SIZE = 8;
const PAGE_SIZE = 0x10000;

interface KernelExports {
  readonly memory: WebAssembly.Memory;
  firstFree(): number;
  inflate(jobs: number, count: number): void;
  digestSize(): number;
  digest(data: number, size: number): number;
}

class Kernel {
  private readonly exports = new WebAssembly.Instance(new WebAssembly.Module(readAsset('inflate.wasm')))
    .exports as unknown as KernelExports;
  private readonly jobs = this.exports.firstFree();
  private readonly input = this.jobs + MOST_BLOCKS * JOB_SIZE;
  private readonly output = this.input + MOST_BLOCKS * SLOT_SIZE;
  private readonly digestSize = this.exports.digestSize();
  private readonly memory: Buffer;

  constructor() {
    this.exports.memory.grow(Math.ceil((this.output + MOST_BLOCKS * SLOT_SIZE) / PAGE_SIZE));
    this.memory = Buffer.from(this.exports.memory.buffer);
  }

  inflate(bytes: Buffer, blocks: readonly Block[]): Buffer | undefined {
    bytes.copy(this.memory, this.input);
    blocks.forEach(({ start }, i) => {
      this.memory.writeUInt32LE(8 * (this.input + start + HEADER_SIZE), this.jobs + i * JOB_SIZE);
      this.memory.writeUInt32LE(this.output + i * SLOT_SIZE, this.jobs + i * JOB_SIZE + 4);
    });
    try {
      this.exports.inflate(this.jobs, blocks.length);
    } catch (error) {
      if (error instanceof WebAssembly.RuntimeError) return undefined;
      throw error;
    }
    return this.join(blocks);
  }

  private isRight({ end, crc, contentSize }: Block, i: number): boolean {
    const inputEnd = Math.ceil(this.memory.readUInt32LE(this.jobs + i * JOB_SIZE) / 8);
    const outputEnd = this.memory.readUInt32LE(this.jobs + i * JOB_SIZE + 4);
    const slot = this.output + i * SLOT_SIZE;
    const endsFit = inputEnd === this.input + end - TRAILER_SIZE && outputEnd === slot + contentSize;
    return endsFit && this.checksum(slot, contentSize) === crc;
  }

  private checksum(data: number, size: number): number {
    const start = size > this.digestSize ? this.exports.digest(data, size) : data;
    return crc32(this.memory.subarray(start, start + Math.min(size, this.digestSize)));
  }

  /** Each block is moved up as soon as it has passed, while it is in the cache. */
  private join(blocks: readonly Block[]): Buffer | undefined {
    let end = this.output;
    for (const [i, block] of blocks.entries()) {
      if (!this.isRight(block, i)) return undefined;
      const slot = this.output + i * SLOT_SIZE;
      this.memory.copyWithin(end, slot, slot + block.contentSize);
      end += block.contentSize;
    }
    return this.memory.subarray(this.output, end);
  }
}

let kernel: Kernel | undefined;

/** The content of the blocks that make up `bytes`, valid until the next call; undefined if zlib must decide. */
export function inflateWithKernel(bytes: Buffer, blocks: readonly Block[]): Buffer | undefined {
  return (kernel ??= new Kernel()).inflate(bytes, blocks);
}

/** The content of the blocks that make up `bytes`; undefined if one fails its CRC-32 or its length. */
export function inflateWithZlib(bytes: Buffer, blocks: readonly Block[]): Buffer | undefined {
  const size = sum(blocks.map(({ contentSize }) => contentSize));
  // With room to spare in one chunk, zlib neither allocates a second nor joins them.
  const room = size + zlib.constants.Z_MIN_CHUNK;
  try {
    const data = zlib.gunzipSync(bytes, { chunkSize: room, maxOutputLength: room });
    return data.length === size ? data : undefined;
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    return undefined;
  }
}
