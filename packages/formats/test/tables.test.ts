import { range } from '@epicseg/core';
import { describe, expect, it } from 'vitest';
import { describeWith } from '../../core/test/support/index.ts';
import { counts, fileWith, folder, listener, plain, refusal, rscript } from './support.ts';

const [A, B] = [range(60).map((i) => (i * 7) % 5), range(60).map((i) => (i * 3) % 11)];
const MARKS = Object.entries({ a: A, b: B });
const table = (header, row) =>
  `${header}\n${range(60)
    .map((i) => `${row(i).join('\t')}\n`)
    .join('')}`;
const bed = (i) => ['chr3', 100 * i, 100 * i + 100];
const fromOne = (i) => ['chr3', 100 * i + 1, 100 * i + 100];
const FEATURECOUNTS =
  '# Program:featureCounts v2.0.6; Command:"featureCounts" "-F" "SAF"\nGeneid\tChr\tStart\tEnd\tStrand\tLength';

describe("another program's table", () => {
  it.each([
    ['featureCounts', `${FEATURECOUNTS}\ta\tb`, (i) => [`w${i}`, ...fromOne(i), '+', 100, A[i], B[i]]],
    [
      'featureCounts, with numbers for names',
      `${FEATURECOUNTS}\ta\tb`,
      (i) => [900 + i, ...fromOne(i), '.', 100, A[i], B[i]],
    ],
    [
      "featureCounts on BED's numbers",
      `${FEATURECOUNTS}\ta\tb`,
      (i) => [`w${i}`, ...bed(i), '+', 101, A[i], B[i]],
    ],
    [
      'featureCounts, with an attribute',
      `${FEATURECOUNTS}\tkind\ta\tb`,
      (i) => [`w${i}`, ...fromOne(i), '+', 100, 'tile', A[i], B[i]],
    ],
    ['a GRanges', 'seqnames\tstart\tend\twidth\tstrand\ta\tb', (i) => [...fromOne(i), 100, '*', A[i], B[i]]],
    [
      'multicov on numbered windows',
      'chrom\tstart\tend\twindow\ta\tb',
      (i) => [...bed(i), i + 1, A[i], B[i]],
    ],
    [
      'coverage',
      'chrom\tstart\tend\tx\ta\tb\tbases\tsize\tshare',
      (i) => [...bed(i), 'w', A[i], B[i], 9 * B[i], 100, (0.09 * B[i]).toFixed(7)],
    ],
    [
      'GC and length among the marks',
      'chrom\tstart\tend\ta\tgc\tb\tLength',
      (i) => [...bed(i), A[i], 0.41, B[i], 100],
    ],
  ])('gives its marks and bins: %s', async (_, header, row) => {
    const { matrix, bins } = await counts(fileWith(table(header, row)));
    expect(plain(matrix)).toEqual(MARKS);
    expect(bins).toMatchObject({ binSize: 100, regions: [{ chrom: 'chr3', start: 0, end: 6000 }] });
  });

  it.each([
    [
      `${FEATURECOUNTS}\ta`,
      (i) => [`g${i}`, 'c;c', '1;500', '90;700', '+;+', 291, i],
      'genes or other groups',
    ],
    ['chrom\tstart\tend\ta', (i) => [...fromOne((i * 7) % 60), 1], 'they count from 1'],
  ])('is refused if it is no table of bins (%#)', async (header, row, message) => {
    expect(await refusal(() => counts(fileWith(table(header, row))))).toContain(message);
  });
});

describe('a column of remarks', () => {
  it.each([
    ['last', 'a\tb\tseen', (i) => [A[i], B[i], 'by eye']],
    ['last, mostly empty', 'a\tb\tseen', (i) => [A[i], B[i], i === 3 ? 'odd' : '']],
    ['last, empty at first', 'a\tb\tNotes', (i) => [A[i], B[i], i === 55 ? '2024' : '']],
    ['in the middle', 'a\tseen\tb', (i) => [A[i], i % 9 ? '' : 'odd', B[i]]],
    ['first', 'seen\ta\tb', (i) => ['yes', A[i], B[i]]],
    ["after R's row names", 'a\tb\tnotes', (i) => [i + 1, A[i], B[i], '""']],
  ])('is left out with a note: %s', async (_, header, row) => {
    const progress = listener();
    expect(plain((await counts(fileWith(table(header, row)), { progress })).matrix)).toEqual(MARKS);
    expect([progress.notes, progress.warnings]).toEqual([
      [expect.stringMatching(/left out "(seen|notes)"/i)],
      [],
    ]);
  });

  it('is not a mark whose first rows are damaged', async () => {
    const text = table('a\tb', (i) => [A[i], i < 50 ? 'masked' : B[i]]);
    expect(await refusal(() => counts(fileWith(text)))).toContain(
      'FILE:52: the column "b" has text in the first rows',
    );
  });
});

it('refuses one mark in two spellings of an accent', async () => {
  expect(await refusal(() => counts(fileWith('\u00e9\te\u0301\n1\t2\n')))).toContain('appears twice');
});

describeWith(['Rscript'], 'an archive under another name', () => {
  it('is read in every compression', async () => {
    rscript(
      'm <- rbind(a = 1:3, b = 4:6); for (z in c("xz", "bzip2", "gzip")) save(m, file = paste0(z, ".dat"), compress = z)',
    );
    for (const name of ['xz', 'bzip2', 'gzip'])
      expect([...(await counts(`${folder}/${name}.dat`)).matrix.columns[1]]).toEqual([4, 5, 6]);
  });
});
