import { buffer } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { describeWith, runOk } from '../../core/test/support/index.ts';
import { archiveBlocks } from '../src/rdata/compression.ts';
import { counts, fileWith, refusal } from './support.ts';

describeWith(['xz'], 'an xz archive', () => {
  const content = Buffer.from(Array.from({ length: 200_000 }, (_, i) => (i * i) % 251));
  const packed = () => runOk('xz', ['-c'], { input: content, encoding: 'buffer' }).stdout;

  async function readBlocks(path, wanted) {
    const blocks = archiveBlocks(path);
    for (let read = 0; read < wanted; read++) await blocks.next();
    // The library has then decoded ahead.
    await new Promise(setImmediate);
    await blocks.return();
  }

  it('may be left at any block, and read again', async () => {
    const path = fileWith(packed());
    for (const wanted of [1, 2, 3, 4, 5]) await readBlocks(path, wanted);
    expect((await buffer(archiveBlocks(path))).equals(content)).toBe(true);
  });

  it('is refused for damage after the part that is read', async () => {
    const path = fileWith(packed().subarray(0, -20));
    expect(await refusal(() => readBlocks(path, 1))).toMatch(/xz data is damaged/);
  });
});

it('names zstd, and what to do', async () => {
  const path = fileWith(Buffer.from('28b52ffd2005290000524458330a', 'hex'), 'a.Rdata');
  expect(await refusal(() => counts(path))).toMatch(/^FILE: it is compressed with zstd.*compress = "gzip"/);
});
