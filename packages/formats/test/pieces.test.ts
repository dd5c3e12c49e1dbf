import { readFileSync } from 'node:fs';
import { Pool, range, SILENT, toColumn } from '@epicseg/core';
import { BGZF_END, compressBgzf, FASTEST } from '@epicseg/io';
import { describe, expect, it } from 'vitest';
import { generator } from '../../../scripts/simulate/random.ts';
import { GrowingColumns } from '../src/counts/columns.ts';
import { writeCounts } from '../src/counts/counts.ts';
import { detectLayout } from '../src/counts/layout.ts';
import { readInPieces } from '../src/counts/read-pieces.ts';
import { counts, fileWith, pool, refusal, written } from './support.ts';

const { below } = generator(1);
const ROWS = range(400_000).map(() => [below(3), below(200), below(12)]);
const toText = (rows) => `a\tb\tc\n${rows.map((row) => row.join('\t')).join('\n')}\n`;
const bgzip = (text) => Buffer.concat([compressBgzf(Buffer.from(text), FASTEST), BGZF_END]);
const layout = detectLayout(['a\tb\tc', '1\t2\t3'].map((text, i) => ({ file: '', line: i + 1, text })));

function expectRows({ columns }, rows) {
  expect(columns[0].length).toBe(rows.length);
  expect(rows.findIndex((row, bin) => row.some((count, mark) => columns[mark][bin] !== Number(count)))).toBe(
    -1,
  );
}

/** Undefined if it leaves the file to the reader of any text. */
async function inPieces(content) {
  const [path, options] = [fileWith(content), { pool, progress: SILENT }];
  const columns = new GrowingColumns(layout.marks, path, options);
  const bins = await readInPieces(path, layout, columns, options);
  return bins && columns.finish(bins);
}

describe.each([
  ['plain', (text) => text],
  ['bgzipped', bgzip],
])('a large %s matrix', (_, encode) => {
  it('is read in pieces, wherever they cut a line and however the file ends', async () => {
    const zeros = range(2 ** 19 / 2).map(() => [0, 0, 0]);
    for (const first of [1, 10, 100, 1000, 10_000, 100_000]) {
      const rows = zeros.with(0, [first, 0, 0]).slice(0, -1);
      expectRows(await inPieces(encode(toText(rows))), rows);
      expectRows(await inPieces(encode(toText(rows).trimEnd())), rows);
    }
  });

  it('may have wide counts, decimals and comments', async () => {
    const rows = ROWS.with(200_000, [70_000, '3.0', 12_345]).with(399_999, [0, 2 ** 31 - 1, 0]);
    expectRows(await inPieces(encode(toText(rows.toSpliced(300_000, 0, ['# a note'], [])))), rows);
  });

  it('is read from its start if its line ends change', async () => {
    const content = encode(toText(ROWS.with(300_000, ['1\t2\t3\r4', 5, 6])));
    expect(await inPieces(content)).toBeUndefined();
    expectRows((await counts(fileWith(content))).matrix, ROWS.toSpliced(300_000, 1, [1, 2, 3], [4, 5, 6]));
  });

  it('is refused with the line of its fault', async () => {
    const path = fileWith(encode(toText(ROWS.with(300_000, [1, 2]))));
    expect(await refusal(() => counts(path))).toMatch(/^FILE:300002: this row has 2 values/);
  });

  it('outgrows the memory that it reuses', async () => {
    const { matrix: reuse } = await counts(fileWith(toText(ROWS.slice(0, 100_000))));
    expectRows((await counts(fileWith(encode(toText(ROWS))), { reuse })).matrix, ROWS);
  });
});

it('damage to bgzipped pieces is found', async () => {
  const whole = bgzip(toText(ROWS));
  for (let trial = 0; trial < 30; trial++) {
    const damaged = Buffer.from(whole);
    damaged[below(whole.length)] ^= 1 << below(8);
    // A few bytes of a header mean nothing.
    const matrix = await inPieces(damaged);
    if (matrix) expectRows(matrix, ROWS);
  }
  expect(await refusal(() => counts(fileWith(whole.subarray(0, -BGZF_END.length))))).toMatch(/cut short/);
});

it('workers write and read what one thread does', async () => {
  const columns = range(4).map(() => toColumn(new Uint16Array(2_500_000).map(() => below(4) ** 2)));
  const [matrix, alone] = [{ marks: ['a', 'b', 'c', 'd'], columns, bins: 2_500_000 }, new Pool(1)];
  const write = (pool) =>
    written('counts.txt.gz', (outputs, path) => writeCounts(outputs, path, matrix, { pool }));
  const path = await write(pool);
  expect(readFileSync(path).equals(readFileSync(await write(alone)))).toBe(true);
  const bytesOf = (column) => Buffer.from(column.buffer, column.byteOffset, column.byteLength);
  const read = (await counts(path)).matrix.columns;
  expect(read.map((column, mark) => bytesOf(column).equals(bytesOf(columns[mark])))).toEqual([
    true,
    true,
    true,
    true,
  ]);
});
