import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { binRegions, Pool, range } from '@epicseg/core';
import { describe, expect, it } from 'vitest';
import { data, describeWith, readText, runOk } from '../../core/test/support/index.ts';
import { readCountMarks, writeCounts } from '../src/index.ts';
import {
  counts,
  fileWith,
  folder,
  freshPath,
  listener,
  matrixOf,
  plain,
  pool,
  refusal,
  rscript,
  SAVED_AS,
  written,
} from './support.ts';

const TEXT = 'H3K4me3\tµ\tc\n0\t12\t3\n100000\t5\t6\n7\t8\t0\n';
const MATRIX = matrixOf({ H3K4me3: [0, 100000, 7], µ: [12, 5, 8], c: [3, 6, 0] });
const read = async (content) => plain((await counts(fileWith(content))).matrix);
const save = (name, matrix, options?) =>
  written(name, (outputs, path) => writeCounts(outputs, path, matrix, { pool, ...options }));
const withColumn = (cells) => TEXT.replace(/^(?=.)/gm, () => cells.shift());

describe('a text matrix', () => {
  it.each(Object.entries(SAVED_AS))('is read when saved with %s', async (_, saved) => {
    expect(await read(saved(TEXT))).toEqual(plain(MATRIX));
    expect(await readCountMarks(fileWith(saved(TEXT)))).toEqual(MATRIX.marks);
  });

  it.each([
    ['commas', TEXT.replaceAll('\t', ',')],
    ['commas and spaces', TEXT.replaceAll('\t', ', ')],
    ['semicolons', `sep=;\n${TEXT.replaceAll('\t', ';')};;\n`],
    ['decimal commas', TEXT.replaceAll('\t', ';').replace(/\b\d+\b/g, '$&,0')],
    ['everything quoted', TEXT.replace(/[^\t\n]+/g, '"$&"')],
    ['3.0', TEXT.replace(/\b\d+\b/g, '$&.0')],
    ['1e+05', TEXT.replace('100000', '1e+05')],
    ['a title', `Counts of sample 1\n\n${TEXT}`],
    ['a title as wide as the table', `Counts of K562\n${TEXT.replaceAll('\t', ' ')}`],
    ['a title that ends in a number', `Table 1\n${TEXT.replaceAll('\t', ' ')}`],
    ['a title padded with commas', `Counts, 2024,,\n${TEXT.replaceAll('\t', ',')}`],
    ['a commented header', `# made today\n#${TEXT}`],
    ['a title above a commented header', `My counts\n#${TEXT}`],
    ['a header typed with spaces', TEXT.replace('\tµ\t', ' µ ')],
    ['a row typed with spaces', TEXT.replace('\t5\t', ' 5 ')],
    ["R's row names", withColumn(['', '1\t', '2\t', '5\t'])],
    ["pandas' index", withColumn(['\t', '0\t', '1\t', '2\t'])],
    ['an index that R read back', withColumn(['X\t', '1\t', '2\t', '3\t'])],
    ['named bins', withColumn(['bin\t', 'chr1:0-200\t', '"a b"\t', 'z\t'])],
  ])('is read with %s', async (_, text) => {
    expect(await read(text)).toEqual(plain(MATRIX));
  });

  it.each([
    ['one mark\n1\n2\n', { 'one mark': [1, 2] }],
    ['K4 1\n5\n6\n', { 'K4 1': [5, 6] }],
    ['Title\na,b\n5\n', { 'a,b': [5] }],
    ['a\tb\n1\t9\n2\t9\n3\t9\n', { a: [1, 2, 3], b: [9, 9, 9] }],
    ['X\tb\n1\t9\n1\t9\n3\t9\n', { X: [1, 1, 3], b: [9, 9, 9] }],
    ['track\tb\n1\t2\n', { track: [1], b: [2] }],
    ['a\n65535\n65536\n2147483647\n', { a: [65535, 65536, 2147483647] }],
  ])('takes %j for what it is', async (text, expected) => {
    expect(await read(text)).toEqual(Object.entries(expected));
  });

  it.each([
    ['a\tb\n1\t2\n\n3\tNA\n', 'FILE:4: the count of "b" is missing ("NA")'],
    ['a\tb\n1\t2\n#N/A\t3\n4\t5\n', 'FILE:3: the count of "a" is missing ("#N/A")'],
    ['a\tb\n1\t2\n3\t4\n#DIV/0!\t3\n', 'FILE:4: the count of "a"'],
    ['chrom\tstart\ta\tb\nchr1\t0\t1\t2\nchr1\t200\t0\t3\n', 'FILE:1: the bins have a start but no end'],
    ['a\tb\nNA\t2\n', 'FILE:2: the count of "a" is missing ("NA")'],
    ['a\tb\tc\n1\t\t2\n', 'FILE:2: the count of "b" is missing ("")'],
    ['a\tb\tc\n1\tx\ty\n3\t4\t5\n', 'FILE:2: this line is neither counts nor the only header'],
    ['a\tb\n1,5\t1\n2,5\t1\n', 'FILE:2: the count of "a" is not a whole number'],
    ['chr\tpos\ta\nc\t100\t1\nc\t300\t1\n', 'FILE:2: the count of "chr" is "c"'],
    ['a\tstart\tend\n1\t0\t200\n', 'FILE:1: positions stand among the marks'],
    ['a\tb\n1\t-2\n', 'FILE:2: the count of "b" is negative ("-2")'],
    ['a\tb\n1.05\t2\n', 'FILE:2: the count of "a" is not a whole number ("1.05")'],
    ['a;b\n1;2\n1,5;2\n', 'FILE:3: the count of "a" is not a whole number ("1,5")'],
    ['a\tb\n1\t2\n1,000\t2\n', 'FILE:3: the count of "a" is "1,000", which is not a number'],
    ['a\tb\n1\tx\n3\t4\n', 'FILE:2: the count of "b" is "x", which is not a number'],
    ['a\tb\nx\t1\n3\t4\n', 'FILE:2: the count of "a" is "x", which is not a number'],
    ['a\n1\n2147483648\n', 'FILE:3: the count of "a" is "2147483648", above the limit'],
    ['a\tb\n1\t2\n3\n', 'FILE:3: this row has 1 value where 2 are expected'],
    ['a\tb\n1\t2\t3\n4\t5\n6\t7\n', 'FILE:2: this row has 3 values where 2 are expected'],
    ['a\tb\n0\t2\t3\n0\t5\t6\n', 'FILE:1: the header has 2 names, but the rows have 3 columns'],
    ['a\tb\tc\n1\t2\n3\t4\n', 'FILE:1: the header has 3 names, but the rows have 2 columns'],
    ['a\tb\ta\n1\t2\t3\n', 'FILE:1: the mark "a" appears twice'],
    ['a\t\tc\n1\t2\t3\n', 'FILE:1: mark 2 has no name'],
    ['1\t2\n3\t4\n', 'FILE:1: the matrix has no header'],
    ['a\tb\n', 'FILE:1: the matrix has no rows'],
    ['\n\n', 'FILE: the matrix is empty'],
    [`a${'\t0'.repeat(1e6)}\n`, 'FILE:1: this line is too long for the limit of 1,000 marks'],
    [
      `${range(1001)
        .map((i) => `m${i}`)
        .join('\t')}\n${range(1001).join('\t')}\n`,
      'above the limit of 1,000 marks',
    ],
  ])('refuses fault %#', async (text, message) => {
    expect(await refusal(() => read(text))).toContain(message);
  });

  it('is written with tabs, with commas or gzipped, by its ending', async () => {
    expect(readText(await save('a.txt', MATRIX))).toBe(TEXT);
    expect(readText(await save('a.txt.gz', MATRIX))).toBe(TEXT);
    expect(readText(await save('a.csv', MATRIX))).toBe(TEXT.replaceAll('\t', ','));
  });

  it('widens only the column that needs it', async () => {
    const { matrix } = await counts(fileWith(TEXT));
    expect(matrix.columns.map((column) => column.BYTES_PER_ELEMENT)).toEqual([4, 2, 2]);
    expect(matrix.columns.every(({ buffer }) => buffer instanceof SharedArrayBuffer)).toBe(true);
  });

  it('refills the columns of an earlier matrix where they fit', async () => {
    const reuse = matrixOf({ x: [9, 9, 9], y: [9, 9, 9, 9], z: [9] });
    const { matrix } = await counts(fileWith(TEXT), { reuse });
    expect(plain(matrix)).toEqual(plain(MATRIX));
    expect(matrix.columns.map(({ buffer }, mark) => buffer === reuse.columns[mark].buffer)).toEqual([
      false,
      true,
      false,
    ]);
  });

  it('is read from a pipe', async () => {
    const pipe = freshPath();
    runOk('mkfifo', [pipe]);
    expect(await refusal(() => readCountMarks(pipe))).toContain('has to be read more than once');
    spawn('cp', [fileWith(gzipSync(TEXT)), pipe]);
    expect(plain((await counts(pipe)).matrix)).toEqual(plain(MATRIX));
  });
});

describe('a matrix with coordinates', () => {
  const SPANS = ['chr1\t0\t200\t', 'chr1\t200\t400\t', 'chr2\t400\t600\t'];
  const BINS = binRegions(
    [
      { chrom: 'chr1', start: 0, end: 400 },
      { chrom: 'chr2', start: 400, end: 600 },
    ],
    200,
  );

  it.each([
    ['bedtools', withColumn(['#chrom\tstart\tend\t', ...SPANS])],
    ['deepTools', withColumn(["#'chr'\t'start'\t'end'\t", ...SPANS]).replace(/H3K4me3|µ|c$/gm, "'$&'")],
    ['unnamed columns', withColumn(['', ...SPANS])],
    ['names of its own', withColumn(['V1\tV2\tV3\t', ...SPANS])],
    [
      'BED6',
      withColumn(['chr\tstart\tend\tname\tscore\tstrand\t', ...SPANS.map((span) => `${span}x\t0\t+\t`)]),
    ],
    [
      'write.csv',
      withColumn([
        '""\t"seqnames"\t"start"\t"end"\t',
        ...SPANS.map((span, i) => `"${i + 1}"\t${span.replace(/chr./, '"$&"')}`),
      ])
        .replaceAll('\t', ',')
        .replace('200,400', '2e+02,400'),
    ],
  ])('gives its regions: %s', async (_, text) => {
    const { matrix, bins } = await counts(fileWith(text));
    expect([plain(matrix), bins]).toEqual([plain(MATRIX), BINS]);
  });

  it('knows coordinates on chromosome 1 from counts, whatever they are called', async () => {
    const rows = range(8).map((i) => `1\t${200 * i}\t${200 * i + 200}\t7\n`);
    const { matrix, bins } = await counts(fileWith(`V1\tV2\tV3\tV4\n${rows.join('')}`));
    expect([matrix.marks, bins.regions]).toEqual([['V4'], [{ chrom: '1', start: 0, end: 1600 }]]);
  });

  it('leaves out the short bin at the end of a chromosome, and says so', async () => {
    const progress = listener();
    const text =
      'chr\tstart\tend\ta\n1\t0\t200\t1\n1\t200\t250\t70000\n2\t0\t200\t3\n2\t200\t400\t4\n2\t400\t401\t5\n';
    const { matrix, bins } = await counts(fileWith(text), { progress });
    expect(plain(matrix)).toEqual([['a', [1, 3, 4]]]);
    expect(bins.regions).toEqual([
      { chrom: '1', start: 0, end: 200 },
      { chrom: '2', start: 0, end: 400 },
    ]);
    expect(progress.warnings).toEqual([expect.stringContaining('left out 2 bins of under 200 bases')]);
  });

  it.each([
    ['c\t0\t100\t1\nc\t100\t300\t1\n', 'FILE:3: the bin before this one is narrower than the 200 bases'],
    ['c\t0\t200\t1\nc\t200\t200\t1\n', 'FILE:3: this bin is 0 bases wide'],
    ['c\t1\t200\t1\nc\t201\t400\t1\n', 'they count from 1'],
    ['c\t0\t310\t1\nc\t900\t1100\t1\nc\t2000\t2250\t1\nc\t3000\t3100\t1\n', 'the bins differ in width'],
  ])('refuses %j', async (rows, message) => {
    expect(await refusal(() => read(`chrom\tstart\tend\ta\n${rows}`))).toContain(message);
  });
});

describe('a matrix large enough for the workers', () => {
  const bins = 1_300_000;
  const columns = range(4).map((mark) =>
    new Uint32Array(bins).map((_, bin) => (bin * (mark + 3)) % (bin < 1e5 ? 9973 : 11)),
  );
  columns[2][bins - 5] = 123456;
  const matrix = matrixOf({ a: columns[0], b: columns[1], c: columns[2], d: columns[3] });
  const differs = (other) =>
    other.bins !== bins ||
    columns.some((column, mark) => column.some((count, bin) => count !== other.columns[mark][bin]));

  it('has the same bytes and counts on any number of threads, though its first rows mislead about its length', async () => {
    const paths = [await save('a.txt.gz', matrix), await save('a.txt.gz', matrix, { pool: new Pool(1) })];
    expect(readFileSync(paths[0]).equals(readFileSync(paths[1]))).toBe(true);
    expect(differs((await counts(paths[0])).matrix)).toBe(false);
    expect(differs((await counts(paths[0], { pool: new Pool(1) })).matrix)).toBe(false);
  });

  it('names the line of the first fault', async () => {
    const text = readText(await save('a.txt', matrix)).replace('\n', '\n\n# remark\n');
    expect(await refusal(() => read(`${text.replace('123456', 'NA')}1\n`))).toContain(
      `FILE:${bins - 1}: the count of "c" is missing`,
    );
  });

  it('keeps the coordinates of 100,000 regions', async () => {
    const regions = range(100_000).map((i) => ({
      chrom: `chr${i >> 13}`,
      start: i * 40_000,
      end: i * 40_000 + 13 * 200,
    }));
    const back = await counts(await save('a.txt', matrix, { bins: binRegions(regions, 200) }));
    expect(JSON.stringify(back.bins.regions) === JSON.stringify(regions)).toBe(true);
    expect(differs(back.matrix)).toBe(false);
  });
});

describeWith(['Rscript'], "R's tables", () => {
  it('reads what write.table, write.csv and write.csv2 make', async () => {
    rscript(`
      m <- cbind(H3K4me3 = c(0, 1e5, 7), µ = c(12, 5, 8), c = c(3, 6, 0))
      write.table(m, "1.txt"); write.table(m, "2.txt", sep = "\\t", quote = FALSE); write.csv(m, "3.txt"); write.csv2(m, "4.txt")
      write.csv(m, "5.txt", row.names = FALSE, fileEncoding = "UTF-16LE"); write.table(format(m, nsmall = 1, scientific = FALSE), "6.txt", quote = FALSE)
    `);
    for (const i of range(6))
      expect(plain((await counts(`${folder}/${i + 1}.txt`)).matrix), `${i + 1}`).toEqual(plain(MATRIX));
  });
});

describeWith(['data'], 'real matrices', () => {
  it.each(['chr21/expected/counts.txt', 'roadmap/E116.txt', 'underflow/counts.txt'])(
    '%s comes back byte for byte',
    async (name) => {
      expect(readText(await save('a.txt', (await counts(data(name))).matrix)) === readText(data(name))).toBe(
        true,
      );
    },
  );
});
