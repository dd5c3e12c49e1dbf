import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { range } from '@epicseg/core';
import { describe, expect, it } from 'vitest';
import { forEachInterval, readLines, readTable, splitFields, toCoordinate, writeTsv } from '../src/index.ts';
import { data, describeWith, runOk } from '../../core/test/support/index.ts';
import { fileWith, folder, freshPath, refusal, SAVED_AS, written } from '../../formats/test/support.ts';

async function intervalsOf(path) {
  const rows = [];
  await forEachInterval(
    path,
    ({ chrom, start, end, fields }) => void rows.push([chrom, start, end, ...fields.slice(3)]),
  );
  return rows;
}
const intervals = (content) => intervalsOf(fileWith(content));

describe('BED-like text', () => {
  const BED = 'chr1\t0\t200000\tgène\nchr2\t400\t600\tb\n';
  const ROWS = [
    ['chr1', 0, 200000, 'gène'],
    ['chr2', 400, 600, 'b'],
  ];

  it.each(Object.entries(SAVED_AS))('reads it saved with %s', async (_, save) => {
    expect(await intervals(save(BED))).toEqual(ROWS);
  });

  it.each([
    ['track and browser lines', `browser position chr1:1-100\ntrack name="my track"\n${BED}track name=b\n`],
    ['a title that names a chromosome', `chr21 peaks\n${BED}`],
    ['a header', `chrom\tstart\tend\tname\n${BED}`],
    ['a title and a header', `Table 1: regions of 2024\t\t\n\n"chr"\t"start"\t"end"\n${BED}`],
    ["R's coordinates", BED.replace('200000', '2e+05')],
    ['decimals', BED.replace('400', '400.0')],
    ['thousands separators', BED.replace('200000', '200,000')],
    ['commas', `chr,start,end,name\n${BED.replaceAll('\t', ',')},,,\n`],
    ['semicolons', `sep=;\n${BED.replaceAll('\t', ';')}`],
    ['quotes', BED.replace(/[^\t\n]+/g, '"$&"')],
    ['blanks beside tabs', BED.replaceAll('\t', ' \t ')],
    ['tabs and spaces mixed', BED.replace('\t', ' ')],
  ])('reads it with %s', async (_, text) => {
    expect(await intervals(text)).toEqual(ROWS);
  });

  it('takes a chromosome called track for one', async () => {
    expect(await intervals('track\t1\t2\ntrack1 3 4\n')).toEqual([
      ['track', 1, 2],
      ['track1', 3, 4],
    ]);
  });

  it.each([
    ['chr1\tNA\tNA\nchr1\t0\t9\n', 'FILE:1: the start is "NA"'],
    ['chr1\t1OO\t200\n', 'FILE:1: the start is "1OO"'],
    ['chr1 100\nchr1 0 9\n', 'FILE:1: "chr1 100" is not an interval'],
    ['scaffold_7 100 2OO\nchr1 0 9\n', 'FILE:1: the end is "2OO"'],
    ['chr1:100-200\n', 'FILE:1: "chr1:100-200" is not an interval'],
    ['chr1\t0\t9\n\r\nchrom\tstart\tend\n', 'FILE:3: the start is "start"'],
    ['chr1\t40 218 171\t40 220 000\n', 'FILE:1: the start is "40 218 171"'],
    ['chr1;1 040 218 171;1 040 220 000\n', 'FILE:1: the start is "1 040 218 171"'],
    ['1\t40.005.600\t40.011.600\n1\t0\t9\n', 'FILE:1: the start is "40.005.600"'],
    ['chr1\tabout 5\tabout 9\nchr1\t0\t9\n', 'FILE:1: the start is "about 5"'],
    ['"a\tb"\t0\t9\n', 'FILE:1: the chromosome is "a\\tb", which is not a name'],
    ['1,NA,NA\n1,0,9\n', 'FILE:1: '],
    ['chr1\t-5\t9\n', 'FILE:1: the start is "-5"'],
    ['chr1\t9\t5\n', 'FILE:1: the end (5) lies before the start (9)'],
    ['chr1\t0\t1.23457e+08\n', 'has been rounded'],
    ['chr1\t0\t2.000\n', 'not a position'],
    ['chr1\t0\t4294967296\n', 'above the limit'],
    ['\t0\t5\t7\n', 'is not an interval'],
    ['some words\nand no more\n', 'FILE:2: "and no more" is not an interval'],
  ])('refuses %j', async (text, message) => {
    expect(await refusal(() => intervals(text))).toContain(message);
  });

  it('reads coordinates as R, Excel and numpy write them', () => {
    const written = [
      '1e+05',
      '1.23e+08',
      '2.00E+05',
      '1.234568e+06',
      '4.000560000000000000e+07',
      '4294967295',
    ];
    expect(written.map(toCoordinate)).toEqual([1e5, 1.23e8, 2e5, 1234568, 40005600, 2 ** 32 - 1]);
  });
});

describe('the stream of lines', () => {
  // Lines of every length, so that line ends and characters fall across the blocks that are read.
  const LONG = range(40_000).map((i) => `${i}${'é'.repeat(i % 61)}`);

  it.each(['as it is', 'gzip', 'CRLF', 'CR', 'UTF-16', 'Latin-1'])(
    'keeps lines and numbers across blocks: %s',
    async (how) => {
      const lines = await readLines(fileWith(SAVED_AS[how](`${LONG.join('\n')}\n`)));
      expect(lines).toHaveLength(LONG.length);
      expect(lines.find(({ line, text }) => text !== LONG[line - 1])).toBeUndefined();
    },
  );

  it('counts a CRLF that two blocks share as one line end', async () => {
    const lines = await readLines(fileWith(`${'a'.repeat(2 ** 20 - 1)}\r\nb`));
    expect(lines[1]).toMatchObject({ line: 2, text: 'b' });
  });

  it('keeps the UTF-8 of a file that has Latin-1 too', async () => {
    const lines = await readLines(fileWith(Buffer.concat([Buffer.from('α'), Buffer.of(0xb5, 0x96, 0x0a)])));
    expect(lines.map(({ text }) => text)).toEqual(['αµ–']);
  });

  it('refuses what is not text, and says what it is', async () => {
    const packed = gzipSync(LONG.join('\n'));
    const read = (content) => refusal(() => readLines(fileWith(content)));
    expect(await read(packed.subarray(0, 5000))).toBe(
      'FILE: the gzip data is cut short. Copy or make the file again.',
    );
    expect(await read(Buffer.from(packed).fill(7, 5000, 5100))).toMatch(
      /gzip data is damaged|binary or damaged/,
    );
    expect(await read(gzipSync('BAM\x01'))).toContain('this is a BAM file');
    expect(await read('PK\x03\x04')).toContain('Excel workbook');
    expect(await read('chr1\t1\t2\n\0\0\0')).toContain('binary or damaged');
    expect(await read(gzipSync(Buffer.alloc(17 << 20, 'a')))).toContain('longer than the limit of 16 MB');
    expect(await refusal(() => readLines(freshPath()))).toBe(
      'FILE: cannot be read: no such file. Check the path.',
    );
    expect(await refusal(() => readLines(folder))).toContain('it is a folder');
  });
});

describeWith(['bgzip'], 'bgzip', () => {
  const TEXT = range(50_000).join('\n');

  it('reads its files, and notices one that is cut between blocks', async () => {
    const packed = runOk('bgzip', ['-c', fileWith(TEXT)], { encoding: 'buffer' }).stdout;
    expect(await readLines(fileWith(packed))).toHaveLength(50_000);
    const firstBlock = packed.subarray(0, packed.readUInt16LE(16) + 1);
    expect(await refusal(() => readLines(fileWith(firstBlock)))).toContain('it has no end marker');
  });

  it('writes files that it can index and seek in', async () => {
    const path = await written('a.gz', (outputs, to) =>
      writeTsv(
        outputs,
        to,
        range(50_000).map((i) => [i]),
      ),
    );
    runOk('bgzip', ['--reindex', path]);
    expect(runOk('bgzip', ['-b', 200_000, '-s', 30, path]).stdout).toBe(TEXT.slice(200_000, 200_030));
  });
});

describe('tables', () => {
  it.each([
    ['a\t"b\tc"\t"say ""d"""', '\t', ['a', 'b\tc', 'say "d"']],
    ['5" disk,"a"b,,x,,', ',', ['5" disk', '"a"b', '', 'x']],
    [' "a b"   c ', ' ', ['a b', 'c']],
    ['"open;x', ';', ['"open', 'x']],
  ])('splits %j', (text, delimiter, fields) => {
    expect(splitFields(text, delimiter)).toEqual(fields);
  });

  it.each(['a\tb c\n1\t2,5\n', 'a,b c\n1,"2,5"\n,\n', 'sep=;\na;b c\n1;2,5\n'])(
    'finds the delimiter of %j',
    async (text) => {
      expect((await readTable(fileWith(text))).map(({ fields }) => fields)).toEqual([
        ['a', 'b c'],
        ['1', '2,5'],
      ]);
    },
  );

  it("keeps users' text in its cell, and away from a spreadsheet's formulas", async () => {
    const row = ['a\tb\nc', '"x', '=1+1', '+1 nucleosome', '#1', -1.5, NaN, Infinity];
    const path = await written('a.tsv', (outputs, to) => writeTsv(outputs, to, [row]));
    expect(readFileSync(path, 'utf8')).toBe('a b c\t"""x"\t\'=1+1\t+1 nucleosome\t"#1"\t-1.5\tNA\tInf\n');
  });
});

describeWith(['data'], 'BED files of other projects', () => {
  it.each([
    ['bedtools/a.chromheader.bed', 1, 10],
    ['bedtools/a.trackheader.bed', 1, 10],
    ['bedtools/empty.bed', 0, 0],
    ['galaxytools/clusters1.bed', 0, 0],
    ['made/browser_track.crlf.bed', 5, 5835],
    ['rtracklayer/test.bed', 5, 5835],
  ])('reads %s', async (name, rows, bases) => {
    const read = await intervalsOf(data('formats', name));
    expect([read.length, read.reduce((total, [, start, end]) => total + end - start, 0)]).toEqual([
      rows,
      bases,
    ]);
  });
});
