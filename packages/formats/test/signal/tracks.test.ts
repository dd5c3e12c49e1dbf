import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { binRegions, Random, range, sum, toColumn } from '@epicseg/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { data, describeWith } from '../../../core/test/support/index.ts';
import { putDecimal } from '../../src/signal/decimal.ts';
import { BedGraphWriter, readFileList, readMask, writeCountBedGraph } from '../../src/signal/index.ts';
import { fileWith, pool, refusal, SAVED_AS, written } from '../support.ts';
import { readTexts, readTracks, textOf } from './support.ts';

const ROWS = [
  ['chr2', 0, 200, 0],
  ['chr2', 200, 400, 5.02],
  ['chr2', 200000, 200200, 188],
  ['chr10', 400, 600, 0.5],
];
const TEXT = textOf(ROWS);
const holds = (property) => fc.assert(property, { seed: 4, numRuns: 40 });

describe('bedGraph rows as bins', () => {
  it.each(
    Object.entries({
      ...SAVED_AS,
      'a track line and a header': (text) =>
        `track type=bedGraph name="a b"\nchrom\tstart\tend\tvalue\n${text}`,
      "R's numbers": (text) => text.replace('200000', '2e+05').replace('188', '1.88e2').replace('0.5', '.5'),
      commas: (text) => text.replaceAll('\t', ','),
    }),
  )('reads them saved as %s', async (_, save) => {
    expect((await readTexts([save(TEXT)])).rows()).toEqual(ROWS);
  });

  it('takes tracks in any order, and sorts an unsorted first one', async () => {
    const shuffled = textOf([ROWS[2], ROWS[3], ROWS[0], ROWS[1]]);
    const twice = ROWS.map((row) => [...row, row[3]]);
    expect((await readTexts([TEXT, shuffled])).rows()).toEqual(twice);
    expect((await readTexts([shuffled, TEXT])).rows()).toEqual([twice[3], ...twice.slice(0, 3)]);
  });

  it('matches 2 with chr2, and says so', async () => {
    const { rows, notes } = await readTexts([TEXT, TEXT.replaceAll('chr', '')]);
    expect(rows()).toEqual(ROWS.map((row) => [...row, row[3]]));
    expect(notes).toEqual([expect.stringContaining('matched "2" with "chr2"')]);
  });

  it('warns of merged runs, but not of a short last bin', async () => {
    expect((await readTexts(['a 0 600 1\na 600 800 2\na 800 900 0\n'])).warnings).toEqual([
      expect.stringContaining('--binsize'),
    ]);
    expect((await readTexts(['a 0 200 1\na 200 400 2\na 400 450 0\nb 0 9 1\n'])).warnings).toEqual([]);
  });

  it.each([
    ['5.02', '-5', 'FILE:2: the signal at chr2:200-400 is negative (-5)'],
    ['5.02', 'NA', 'FILE:2: the signal is missing'],
    ['\t5.02', '', 'FILE:2: the signal is missing'],
    ['5.02', '5,02', 'FILE:2: the signal is "5,02"'],
    ['5.02', '1e999', 'FILE:2: the signal is "1e999"'],
    ['5.02', '1e200', 'FILE:2: the signal at chr2:200-400 is 1e+200, above the limit'],
    ['5.02', '5\t7', 'FILE:2: the row has 5 fields'],
    ['200\t400', '200\t200', 'FILE:2: chr2:200-200 holds no base'],
    ['200\t400', '200\t401', 'FILE:2: the bin chr2:200-401 is not one of the bins of FILE'],
    ['200\t400', '0\t200', 'FILE:2: the bin chr2:0-200 comes a second time'],
    ['chr10', 'chr11', 'FILE:4: the bin chr11:400-600 is not one of the bins'],
    ['chr10', '#', 'FILE: the track lacks 1 bin of FILE, starting with chr10:400-600'],
    [TEXT, '', 'FILE: the file holds no signal'],
  ])('refuses %j changed to %j', async (from, to, message) => {
    expect(await refusal(() => readTexts([TEXT, TEXT.replace(from, to)]))).toContain(message);
  });

  it('parses every number as JavaScript does', async () => {
    const random = new Random(1);
    const texts = Array.from({ length: 40_000 }, () =>
      (random.uniform() * 10 ** (random.below(24) - 12)).toPrecision(1 + random.below(20)),
    );
    const { columns } = await readTexts([textOf(texts.map((text, bin) => ['a', bin, bin + 1, text]))]);
    expect(texts.filter((text, bin) => columns[0][bin] !== Number(text))).toEqual([]);
  });
});

describe('writing', () => {
  it('gives numbers 12 digits, and no more than they need', () => {
    const view = new DataView(new ArrayBuffer(24));
    const text = (value) => Buffer.from(view.buffer, 0, putDecimal(view, 0, value)).toString();
    const values = [0, 7, 5.02, 0.001, 100000, 1 / 3, 9.9999999999999, 12345678.9, 1e-7 / 3, 4e9, 1e20];
    expect(values.map(text).join(' ')).toBe(
      '0 7 5.02 0.001 100000 0.333333333333 10 12345678.9 3.33333333333e-8 4000000000 100000000000000000000',
    );
  });

  it('reads back what it wrote', async () => {
    const value = fc.oneof(
      fc.nat(5),
      fc.double({ min: 0, max: 1e15, noNaN: true }),
      fc.nat().map((x) => x / 7e5),
    );
    const bin = fc.tuple(fc.constantFrom('1', 'chrUn_KI270302v1', 'é'), fc.nat(2 ** 32 - 201), value);
    const bins = fc.uniqueArray(bin, { minLength: 1, selector: ([chrom, start]) => `${chrom} ${start}` });
    await holds(
      fc.asyncProperty(bins, fc.constantFrom('out.bedgraph', 'out.bedgraph.gz'), async (drawn, name) => {
        const { layout, columns, rows } = await readTexts([
          textOf(drawn.map(([chrom, start, x]) => [chrom, start, start + 200, x])),
        ]);
        const path = await written(name, async (outputs, path) => {
          const writer = new BedGraphWriter(outputs, pool, layout);
          await writer.start(path, columns[0]);
          await writer.finish();
        });
        const again = (await readTracks([path])).rows();
        expect(again.map((row) => row.slice(0, 3))).toEqual(rows().map((row) => row.slice(0, 3)));
        columns[0].forEach((x, i) => expect(Math.abs(again[i][3] - x)).toBeLessThanOrEqual(1e-9 * x));
      }),
    );
  });

  it('writes counts with their zeros', async () => {
    const bins = binRegions(
      [
        { chrom: 'b', start: 50, end: 250 },
        { chrom: 'a', start: 0, end: 100 },
      ],
      100,
    );
    const path = await written('counts.bedgraph', (outputs, path) =>
      writeCountBedGraph(outputs, path, bins, toColumn([0, 70000, 3])),
    );
    expect(readFileSync(path, 'utf8')).toBe('b\t50\t150\t0\nb\t150\t250\t70000\na\t0\t100\t3\n');
  });
});

describe('binning', () => {
  it("gives each bin its bases' mean, whatever the runs and their order", async () => {
    const runs = fc.array(fc.tuple(fc.nat(30), fc.integer({ min: 1, max: 60 }), fc.nat(9)), { minLength: 1 });
    await holds(
      fc.asyncProperty(runs, fc.integer({ min: 1, max: 50 }), async (drawn, size) => {
        const bases = [];
        const rows = drawn.map(([gap, width, x]) => [
          'a',
          bases.push(...Array(gap).fill(null)),
          bases.push(...Array(width).fill(x)),
          x,
        ]);
        const binned = (await readTexts([textOf(rows), textOf(rows.toReversed())], size)).rows();
        const expected = range(Math.ceil(bases.length / size)).flatMap((bin) => {
          const inside = bases.slice(bin * size, (bin + 1) * size);
          if (bases.includes(0) && inside.every((base) => base === null)) return [];
          const mean = expect.closeTo(sum(inside.map(Number)) / inside.length, 12);
          return [['a', bin * size, bin * size + inside.length, mean, mean]];
        });
        expect(binned).toEqual(expected);
      }),
    );
  });

  it('leaves out what no track covers, if one writes its zeros', async () => {
    const { rows, warnings } = await readTexts(
      ['a 500 700 0\nb 100 200 2\n', 'a 900 950 6\nb 150 200 1\n'],
      100,
    );
    expect(rows()).toEqual([
      ['a', 500, 600, 0, 0],
      ['a', 600, 700, 0, 0],
      ['a', 900, 950, 0, 6],
      ['b', 100, 200, 2, 0.5],
    ]);
    expect(warnings).toEqual([expect.stringContaining('left out 8 bins')]);
  });

  it('covers whatever any track covers, and warns of a chromosome that one lacks', async () => {
    const { rows, warnings } = await readTexts(['chr1 0 100 4\nchr2 0 50 1\n', '1 150 200 6\n'], 100);
    expect(rows()).toEqual([
      ['chr1', 0, 100, 4, 0],
      ['chr1', 100, 200, 0, 3],
      ['chr2', 0, 50, 1, 0],
    ]);
    expect(warnings).toEqual([expect.stringContaining('no data on "chr2"')]);
  });

  it.each([
    ['a 0 20 1\na 10 30 1\na 90 99 1\n', 'FILE:2: a:10-30 overlaps'],
    ['a 0 100 1\nb 0 9 1\na 40 50 1\n', 'FILE:3: a:40-50 overlaps'],
    ['variableStep span=5\n1 2\n', 'FILE:1: variableStep has no chrom='],
    ['variableStep chrom=a\n0 2\n', 'FILE:2: the position 0 is off the chromosome'],
    ['fixedStep chrom=a start=1 step=5\n1 2\n', 'FILE:2: "1 2" is not a wiggle row'],
  ])('refuses %j', async (text, message) => {
    expect(await refusal(() => readTexts([text], 100))).toContain(message);
  });

  it('refuses more bins than the limit before it makes them', async () => {
    expect(await refusal(() => readTexts(['a 0 4000000000 1\n'], 1))).toContain('Use a larger --binsize');
  });
});

describeWith(['data'], "other projects' signal files", () => {
  const bigWig = data('formats', 'compgenomr', 'GM12878_hg38_H3K27me3.chr21.bw');
  const rtracklayer = (name) => data('formats', 'rtracklayer', name);

  it('bins a bigWig as pyBigWig does, at 200 bases unless told', async () => {
    const { rows, notes } = await readTracks([bigWig]);
    const bins = rows();
    expect(notes).toEqual([expect.stringContaining('bins of 200')]);
    expect(bins.at(-1).slice(0, 3)).toEqual(['chr21', 46709800, 46709983]);
    expect(sum(bins.map(([, start, end, x]) => (end - start) * x))).toBeCloseTo(16672874.9336, 2);
    const sums = { 5030000: 0, 14000000: 32.025959, 33554400: 35.64778, 41943000: 60.114304 };
    for (const [start, total] of Object.entries(sums))
      expect(200 * bins[start / 200][3]).toBeCloseTo(total, 4);
  });

  it('refuses a track of another assembly', async () => {
    const message = await refusal(() => readTracks([bigWig, fileWith('21 48000000 48000200 1\n')]));
    expect(message).toMatch(/reaches 48000200, but is 46709983 bases long in .*one assembly/);
  });

  it('reads both kinds of wiggle step', async () => {
    const rows = (await readTracks([rtracklayer('step.wig')])).rows();
    expect(rows.length).toBe(19);
    expect([rows[1], rows[10]]).toEqual([
      ['chr19', 59104900, 59104901, 12.5],
      ['chr18', 59108320, 59108520, 900],
    ]);
  });

  it.each([
    ['test.bedGraph', ':2: the signal at chr19:59102000-59102300 is negative (-1)'],
    ['variableStep.wig', ':13: the signal at chr5:59102599-59102899 is negative (-0.5)'],
    ['variableStep.bw', ': the signal at chr1:59301999-59302299 is negative (-1)'],
    ['test.bw', ': the signal at chr2:0-300 is negative (-1)'],
    // Its index is all zeros, and pyBigWig finds nothing in it either.
    ['bed.bw', ': the bigWig is damaged'],
    ['test.bb', ': this is a bigBed'],
  ])('finds what S3norm cannot use in %s', async (name, message) => {
    expect(await refusal(() => readTracks([rtracklayer(name)]))).toContain(message);
  });
});

describe('file lists', () => {
  const [a, b] = [fileWith(TEXT, 'a.bg'), fileWith(TEXT, 'b.bg')];
  const list = `${basename(a)}\t${b}\n${basename(b)}\n${a}\tNA\n`;

  it.each(Object.entries({ ...SAVED_AS, 'with a header': (text) => `signal\tcontrol\n${text}` }))(
    'reads one saved as %s',
    async (_, save) => {
      const samples = await readFileList(fileWith(save(list)));
      expect(samples.map(({ signal, control }) => [signal, control])).toEqual([
        [a, b],
        [b, undefined],
        [a, undefined],
      ]);
    },
  );

  it.each([
    [`nothing.bg\n${a}\n`, 'FILE:1: there is no file "nothing.bg"'],
    [`nothing\n${a}\n`, 'FILE:1: there is no file "nothing"'],
    [`${a}\t${b}\t${b}\n`, 'is not a sample'],
    [`control\tsignal\n${a}\t${b}\n`, 'FILE:1: the header puts the control first'],
    ['\n', 'FILE: the list names no track'],
  ])('refuses a faulty one (%#)', async (text, message) => {
    expect(await refusal(() => readFileList(fileWith(text)))).toContain(message);
  });
});

describe('masks', () => {
  it('follow the rows of the tracks', async () => {
    expect([...(await readMask(fileWith('"x"\n1\n0\n1.0\n'), 3, Uint32Array.of(1, 2, 0)))]).toEqual([
      1, 1, 0,
    ]);
  });

  it('need a 0 or a 1 for each bin', async () => {
    expect(await refusal(() => readMask(fileWith('1\n2\n'), 2))).toContain('FILE:2: "2" is neither 0 nor 1');
    expect(await refusal(() => readMask(fileWith('1\n0\n'), 3))).toContain('2 rows for 3 bins');
  });
});
