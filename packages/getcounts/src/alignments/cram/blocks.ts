// The blocks of a container (CRAMv3 §8), checked but still packed.
import { corrupt, type BinaryFile } from '../binary-file.ts';
import type { Container } from './containers.ts';
import { Cursor } from './cursor.ts';

const EXTERNAL_DATA = 4;
const CORE_DATA = 5;

/** Where data series lie: in the external block of this id, or in the core block. */
export type Stream = number | 'core';

export interface Block {
  /** Among the container's blocks, as its landmarks count. */
  readonly start: number;
  /** Undefined for a header. */
  readonly stream: Stream | undefined;
  /** With its own header and checksum. */
  readonly bytes: Buffer;
}

export function readBlocks(
  file: BinaryFile,
  { position, headerSize, length, records, hasChecksums }: Container,
): Block[] {
  const bytes = file.read(position + headerSize, Buffer.allocUnsafe(length));
  const cursor = new Cursor(bytes);
  const blocks: Block[] = [];
  do {
    const start = cursor.at;
    // After the method and the type: the block's id, its size, and its size unpacked.
    const type = bytes[start + 1];
    cursor.at += 2;
    const [id, size] = [cursor.itf8(), cursor.itf8(), cursor.itf8()];
    cursor.at += size >>> 0;
    if (hasChecksums && !cursor.passesChecksum(start)) {
      throw corrupt(file.path, `the block at byte ${position + headerSize + start} fails its checksum`);
    }
    const stream = type === EXTERNAL_DATA ? id : type === CORE_DATA ? 'core' : undefined;
    blocks.push({ start, stream, bytes: bytes.subarray(start, cursor.at) });
    // Padding may follow the one block of the SAM header.
  } while (records > 0 && cursor.at < length);
  return blocks;
}
