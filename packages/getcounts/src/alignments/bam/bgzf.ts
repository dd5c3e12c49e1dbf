// A BGZF file as the bytes that its blocks hold.
import { BGZF_END } from '@epicseg/io';
import { corrupt, truncated, type BinaryFile } from '../binary-file.ts';
import { findBlocks, MAX_BLOCK_SIZE, type Block } from './blocks.ts';
import { inflateWithKernel, inflateWithZlib, MOST_BLOCKS } from './inflate.ts';

/** The file position of a block, and a position in its inflated content. */
export interface VirtualOffset {
  readonly blockPosition: number;
  readonly dataPosition: number;
}

/** From one virtual offset up to another. */
export interface Span {
  readonly from: VirtualOffset;
  readonly to: VirtualOffset;
}

/** The content of consecutive blocks. */
export interface Batch {
  readonly data: Buffer;
  /** The file position after the last of them. */
  readonly next: number;
}

/** A file that was cut between two blocks shows it in no other way. */
export function requireEndMarker(file: BinaryFile): void {
  const tail = file.read(Math.max(file.size - BGZF_END.length, 0), Buffer.alloc(BGZF_END.length));
  if (!tail.equals(BGZF_END)) throw truncated(file.path, 'it lacks the marker that ends a BAM file');
}

export class BgzfReader {
  private readonly buffer = Buffer.allocUnsafe(MOST_BLOCKS * MAX_BLOCK_SIZE);
  /** The size of the last batch: reading much more than that would only read it twice. */
  private usualSize = this.buffer.length;

  constructor(readonly file: BinaryFile) {}

  /** One block, the caller's to keep. */
  block(position: number): Batch {
    const { bytes, blocks } = this.load(position, position + 1);
    return this.checked(inflateWithZlib(bytes, blocks), position, bytes.length);
  }

  /** The content of a span, in pieces that are valid until any reader is asked for another. */
  *read({ from, to }: Span): Generator<Buffer> {
    let { blockPosition: position, dataPosition: skip } = from;
    while (position < to.blockPosition) {
      const { bytes, blocks } = this.load(position, to.blockPosition);
      const content = inflateWithKernel(bytes, blocks) ?? inflateWithZlib(bytes, blocks);
      const { data, next } = this.checked(content, position, bytes.length);
      yield this.slice(data, skip, data.length, position);
      [position, skip] = [next, 0];
    }
    if (position > to.blockPosition)
      throw corrupt(this.file.path, `a block runs past byte ${to.blockPosition}`);
    if (to.dataPosition > 0) yield this.slice(this.block(position).data, skip, to.dataPosition, position);
  }

  /** The block at `position`, and as many after it that start before `before` as make a batch. */
  private load(position: number, before: number): { bytes: Buffer; blocks: Block[] } {
    const wanted = Math.min(before - position, this.usualSize) + MAX_BLOCK_SIZE;
    const bytes = this.file.read(position, this.buffer.subarray(0, wanted));
    const blocks = findBlocks(bytes, before - position, MOST_BLOCKS);
    if (blocks.length === 0) throw corrupt(this.file.path, `no valid block starts at byte ${position}`);
    this.usualSize = blocks[blocks.length - 1].end;
    return { bytes: bytes.subarray(0, this.usualSize), blocks };
  }

  private checked(data: Buffer | undefined, position: number, size: number): Batch {
    if (data) return { data, next: position + size };
    throw corrupt(
      this.file.path,
      `a block between bytes ${position} and ${position + size} fails its checksum`,
    );
  }

  private slice(data: Buffer, start: number, end: number, position: number): Buffer {
    if (start > end || end > data.length)
      throw corrupt(this.file.path, `the block at byte ${position} is too short`);
    return data.subarray(start, end);
  }
}
