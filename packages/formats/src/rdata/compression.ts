import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { UserError } from '@epicseg/core';
import { byHead, inflatedBlocks, startsWith, type Blocks } from '@epicseg/io';

const BLOCK_BYTES = 1 << 20;

async function* bunzip(blocks: Blocks): Blocks {
  const { default: Bunzip } = await import('seek-bzip');
  const packed = await buffer(blocks);
  let read = 0;
  const input = new Bunzip.Stream();
  input.readByte = () => packed.readUInt8(read++);
  const ready: Buffer[] = [];
  let block = Buffer.allocUnsafeSlow(BLOCK_BYTES);
  let filled = 0;
  const decoder = new Bunzip(input, {
    writeByte(byte) {
      block[filled++] = byte;
      if (filled < BLOCK_BYTES) return;
      ready.push(block);
      [block, filled] = [Buffer.allocUnsafeSlow(BLOCK_BYTES), 0];
    },
  });
  while (decoder._init_block()) {
    decoder._read_bunzip();
    yield* ready.splice(0);
  }
  yield block.subarray(0, filled);
}

async function* unxz(blocks: Blocks): Blocks {
  const { XzReadableStream } = (await import('xz-decompress')).default;
  const packed = Readable.toWeb(Readable.from([await buffer(blocks)])) as ReadableStream<Uint8Array>;
  const reader = new XzReadableStream(packed).getReader();
  try {
    for (let next; !(next = await reader.read()).done;) yield Buffer.from(next.value);
  } finally {
    // A cancelled stream throws: in older Nodes, past any catch. Reading on also checks the checksum.
    while (!(await reader.read()).done);
  }
}

async function* explained(blocks: Blocks, kind: string, file: string): Blocks {
  try {
    yield* blocks;
  } catch (cause) {
    if (cause instanceof UserError) throw cause;
    throw new UserError(`the ${kind} data is damaged or cut short. Copy or save the file again.`, {
      file,
      cause,
    });
  }
}

/** An archive's bytes, plain or under gzip, bzip2 or xz. */
export function archiveBlocks(path: string): Blocks {
  return byHead(inflatedBlocks(path), (head, all) => {
    if (startsWith(head, '\x28\xb5\x2f\xfd')) {
      const remedy = 'Save it again with compress = "gzip", or unpack it: `zstd -dc FILE > unpacked.Rdata`.';
      throw new UserError(`it is compressed with zstd, which epicseg does not read. ${remedy}`, {
        file: path,
      });
    }
    if (startsWith(head, 'BZh')) return explained(bunzip(all), 'bzip2', path);
    return startsWith(head, '\xfd7zXZ') ? explained(unxz(all), 'xz', path) : all;
  });
}
