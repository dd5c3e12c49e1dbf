// A file as a stream of byte blocks, in one pass, so that pipes work as well.
import { open, type FileHandle } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { UserError } from '@epicseg/core';
import { errorCode, explainFileError } from '../file-errors.ts';
import { BGZF_END, isBgzf } from '../output/bgzf.ts';

export type Blocks = AsyncGenerator<Buffer, void, undefined>;

/** How far reading has come, in the file's own bytes. A pipe has size 0. */
export interface Position {
  read: number;
  size: number;
  /** Of what has been read, how much zlib has taken in. */
  inflated?: number;
}

const BLOCK_BYTES = 1 << 20;
const HEAD_BYTES = 64;

/** Free bytes before each block of a file, for the start of the line that the block before it left open. */
const HEADROOM = 4096;
const withHeadroom = new WeakSet<ArrayBufferLike>();

/** `Buffer.concat`, but without copying a file's block if only a little comes before it. */
export function joinBlocks(before: readonly Buffer[], block: Buffer): Buffer {
  const bytes = before.reduce((total, { length }) => total + length, 0);
  if (bytes > HEADROOM || block.byteOffset !== HEADROOM || !withHeadroom.has(block.buffer))
    return Buffer.concat([...before, block]);
  const joined = Buffer.from(block.buffer, HEADROOM - bytes, bytes + block.length);
  joined.set(Buffer.concat(before));
  return joined;
}

async function readBlock(file: FileHandle): Promise<Buffer> {
  const block = Buffer.allocUnsafeSlow(HEADROOM + BLOCK_BYTES).subarray(HEADROOM);
  withHeadroom.add(block.buffer);
  let filled = 0;
  for (let got = -1; got !== 0 && filled < block.length; filled += got) {
    got = (await file.read(block, filled, block.length - filled, null)).bytesRead;
  }
  return block.subarray(0, filled);
}

async function* fileBlocks(path: string, position: Position): Blocks {
  let file: FileHandle | undefined;
  try {
    file = await open(path);
    position.size = (await file.stat()).size;
    for (let next: Promise<Buffer> | undefined = readBlock(file); next;) {
      const block: Buffer = await next;
      // The next block is read while the caller works on this one; a failure waits for its turn.
      next = block.length === BLOCK_BYTES ? readBlock(file) : undefined;
      next?.catch(() => {});
      position.read += block.length;
      yield block;
    }
  } catch (error) {
    throw explainFileError(error, 'read', path);
  } finally {
    await file?.close();
  }
}

/** Lets the first bytes of a stream choose how all of it is read. */
export async function* byHead(blocks: Blocks, choose: (head: Buffer, all: Blocks) => Blocks): Blocks {
  try {
    let head: Buffer = Buffer.alloc(0);
    while (head.length < HEAD_BYTES) {
      const next = await blocks.next();
      if (next.done) break;
      head = head.length === 0 ? next.value : Buffer.concat([head, next.value]);
    }
    yield* choose(head, prepend(head, blocks));
  } finally {
    await blocks.return();
  }
}

async function* prepend(head: Buffer, rest: Blocks): Blocks {
  yield head;
  yield* rest;
}

export function startsWith(bytes: Buffer, signature: string): boolean {
  return bytes.toString('latin1', 0, signature.length) === signature;
}

async function* gunzip(blocks: Blocks, path: string, position: Position, needsEnd: boolean): Blocks {
  let tail = Buffer.alloc(0);
  async function* packed(): Blocks {
    for await (const block of blocks) {
      tail = Buffer.concat([tail, block.subarray(-BGZF_END.length)]).subarray(-BGZF_END.length);
      yield block;
    }
  }
  const remedy = 'Copy or make the file again.';
  try {
    const inflater = createGunzip({ chunkSize: BLOCK_BYTES / 2 });
    for await (const block of pipeline(Readable.from(packed(), { objectMode: false }), inflater, () => {})) {
      position.inflated = inflater.bytesWritten;
      yield block as Buffer;
    }
  } catch (error) {
    if (!errorCode(error)?.startsWith('Z_')) throw error;
    const fault = errorCode(error) === 'Z_BUF_ERROR' ? 'cut short' : 'damaged';
    throw new UserError(`the gzip data is ${fault}. ${remedy}`, { file: path, cause: error });
  }
  // Cut between two blocks, bgzip data is still valid gzip: only its end marker tells.
  if (needsEnd && !tail.equals(BGZF_END)) {
    throw new UserError(`the bgzip data is cut short: it has no end marker. ${remedy}`, { file: path });
  }
}

/** The file's bytes, inflated if they are gzip or bgzip, whatever its name. */
export function inflatedBlocks(path: string, position: Position = { read: 0, size: 0 }): Blocks {
  return byHead(fileBlocks(path, position), (head, all) =>
    startsWith(head, '\x1f\x8b') ? gunzip(all, path, position, isBgzf(head)) : all,
  );
}
