// A file as a stream of byte blocks, in one pass, so that pipes work as well.
import { open } from 'node:fs/promises';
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
}

const BLOCK_BYTES = 1 << 20;
/** Small, so that the position stays close to what has been inflated. */
const GZIP_STEP = 1 << 16;
const HEAD_BYTES = 64;

export async function* fileBlocks(path: string, position: Position): Blocks {
  try {
    const file = await open(path);
    try {
      position.size = (await file.stat()).size;
      for (;;) {
        const block = Buffer.allocUnsafeSlow(BLOCK_BYTES);
        let filled = 0;
        for (let got = -1; got !== 0 && filled < block.length; filled += got) {
          got = (await file.read(block, filled, block.length - filled, null)).bytesRead;
        }
        position.read += filled;
        if (filled > 0) yield block.subarray(0, filled);
        if (filled < block.length) return;
      }
    } finally {
      await file.close();
    }
  } catch (error) {
    throw explainFileError(error, 'read', path);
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
  async function* steps(): Blocks {
    let before = 0;
    for await (const block of blocks) {
      tail = Buffer.concat([tail, block.subarray(-BGZF_END.length)]).subarray(-BGZF_END.length);
      for (let at = 0; at < block.length; at += GZIP_STEP) {
        position.read = before + Math.min(at + GZIP_STEP, block.length);
        yield block.subarray(at, at + GZIP_STEP);
      }
      before += block.length;
    }
  }
  const remedy = 'Copy or make the file again.';
  try {
    const source = Readable.from(steps(), { objectMode: false });
    yield* pipeline(source, createGunzip({ chunkSize: BLOCK_BYTES / 4 }), () => {}) as AsyncIterable<Buffer>;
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
