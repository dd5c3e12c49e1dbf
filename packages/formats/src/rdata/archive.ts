import { stat } from 'node:fs/promises';
import { UserError } from '@epicseg/core';
import { inflatedBlocks, type Blocks } from '@epicseg/io';
import { archiveBlocks } from './compression.ts';
import { AsciiInput, BinaryInput, ByteWindow, damaged, type Input } from './input.ts';

/** The line that `save` puts first and `saveRDS` does not, then the encoding. */
const HEADER = /^(RD[XAB][23]\r?\n)?([XAB])\r?\n/;
/** Text could start with "A" alone on a line, but hardly with a version and then R's own. */
const SIGNATURE = /^(RD[XAB][23]\r?\n[XAB]|X\n\0|B\n[^\n]\0|A\r?\n[23]\r?\n\d{6}\r?\n(131840|197888)\s)/;
const HEADER_BYTES = 32;

export function isArchivePath(path: string): boolean {
  return /\.(rdata|rda|rds)$/i.test(path);
}

async function headOf(blocks: Blocks): Promise<string> {
  for await (const block of blocks) if (block.length > 0) return block.toString('latin1', 0, HEADER_BYTES);
  return '';
}

/** By content. The name only words the refusal of what is neither. A pipe cannot be read twice, and so is text. */
export async function isArchive(path: string): Promise<boolean> {
  const stats = await stat(path).catch(() => undefined);
  if (!stats?.isFile()) return false;
  const head = await headOf(inflatedBlocks(path));
  if (isArchivePath(path)) return SIGNATURE.test(head) || !/^(?!RD[XAB]|BZh)[\t\r\n -~]{4}[^\0]*$/.test(head);
  return SIGNATURE.test(/^(BZh[1-9]1AY|\xfd7zXZ)/.test(head) ? await headOf(archiveBlocks(path)) : head);
}

interface Header {
  readonly isWorkspace: boolean;
  /** That of strings which do not state their own. Empty before version 3. */
  readonly encoding: string;
}

async function readHeader(window: ByteWindow): Promise<Header & { input: Input }> {
  const { file } = window;
  await window.has(HEADER_BYTES);
  const header = HEADER.exec(window.bytes.toString('latin1', 0, HEADER_BYTES));
  if (!header) {
    throw new UserError(
      'this is not an R archive. Write it with save() or saveRDS(), or as tab-separated text.',
      { file },
    );
  }
  await window.take(header[0].length);
  const input = header[2] === 'A' ? new AsciiInput(window) : new BinaryInput(window, header[2] === 'B');
  const version = await input.integer();
  if (version !== 2 && version !== 3) {
    throw new UserError(`the archive has version ${version}. Save it with version = 3.`, { file });
  }
  // The R that wrote it and the oldest that reads it; from version 3, the name of the native encoding.
  await input.skip('integer', 2);
  const nameLength = version === 3 ? await input.integer() : 0;
  if (nameLength < 0 || nameLength > 64) throw damaged(file, 'its header is wrong');
  const encoding = (await input.string(nameLength)).toString('latin1');
  return { input, encoding, isWorkspace: header[1] !== undefined };
}

/** One pass over an archive. A workspace is a pairlist of named objects; an `.rds` is one object. */
export async function withArchive<T>(
  path: string,
  read: (input: Input, header: Header) => Promise<T>,
): Promise<T> {
  const blocks = archiveBlocks(path);
  try {
    const { input, ...header } = await readHeader(new ByteWindow(blocks, path));
    return await read(input, header);
  } finally {
    await blocks.return();
  }
}
