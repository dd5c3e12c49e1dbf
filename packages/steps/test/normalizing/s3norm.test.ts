import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { range } from '@epicseg/core';
import { describe, expect, it } from 'vitest';
import {
  describeWith,
  epicseg,
  epicsegOk,
  readRows,
  readText,
  scratch,
} from '../../../core/test/support/index.ts';
import { launchBrowser, openPage } from '../../../report/test/support.ts';
import { nbp } from '../../src/s3norm/nbp.ts';
import { s3normPair } from '../../src/s3norm/pair.ts';
import { s3norm } from '../../src/s3norm/pipeline.ts';
import { countOff, simulateCounts, writeList, writeTrack } from './support.ts';

const inputs = scratch();
const SIGNALS = { a: simulateCounts(1), b: simulateCounts(2, 2, 0.8), c: simulateCounts(3, 0.7, 1.1) };
const [a, b, c] = Object.entries(SIGNALS).map(([name, values]) => writeTrack(inputs, name, values));
const control = writeTrack(
  inputs,
  'input.bg',
  range(2000).map((bin) => 1 + (bin % 3)),
);
const list = writeList(inputs, 'list.txt', ['a\tinput.bg', 'b\tinput.bg', 'c']);
const valuesOf = (...path) => readRows(...path).map((row) => Number(row[3]));

async function pipeline(options = {}) {
  const outdir = scratch();
  const result = await s3norm({ fileList: list, outdir, threads: 1, ...options });
  const contents = Object.fromEntries(result.files.map((path) => [relative(outdir, path), readText(path)]));
  return { ...result, outdir, contents };
}

describe('s3norm', () => {
  it("writes the original's files, the same on any number of threads", async () => {
    const { contents } = await pipeline();
    expect(
      Object.keys(contents)
        .filter((path) => !/\/[bc]\./.test(path))
        .sort(),
    ).toEqual([
      'NBP_bedgraph/a.s3norm.NB.neglog10p.bedgraph',
      'S3norm_NBP_bedgraph/a.NBP.info.txt',
      'S3norm_NBP_bedgraph/a.NBP.s3norm.bedgraph',
      'S3norm_rc_bedgraph/a.info.txt',
      'S3norm_rc_bedgraph/a.s3norm.bedgraph',
      'average_ref_bedgraph/average_ref.bedgraph',
      'average_ref_bedgraph/average_ref.bedgraph.NBP.bedgraph',
      's3norm_report.html',
    ]);
    expect((await pipeline({ threads: 3 })).contents).toEqual(contents);
  });

  it('equals its single steps, with a control of 1 where the list has none', async () => {
    const { outdir, contents } = await pipeline({ reference: 2 });
    const output = join(outdir, 'single');
    await s3normPair({ reference: b, target: c, output, threads: 1 });
    expect(readText(`${output}.s3norm.bedgraph`)).toBe(contents['S3norm_rc_bedgraph/c.s3norm.bedgraph']);
    const ones = writeTrack(inputs, 'ones.bg', Array(2000).fill(1));
    await nbp({ signal: `${output}.s3norm.bedgraph`, control: ones, output, threads: 1 });
    // The single step reads the counts to 12 digits; the pipeline keeps all.
    const scores = valuesOf(outdir, 'NBP_bedgraph/c.s3norm.NB.neglog10p.bedgraph');
    expect(countOff(valuesOf(output), scores, 1e-8)).toBe(0);
  });

  it('takes a row number under -m, leaves that track as it is, and keeps other files', () => {
    const folder = scratch();
    mkdirSync(join(folder, 'NBP_bedgraph'));
    writeFileSync(join(folder, 'NBP_bedgraph', 'notes.txt'), 'mine');
    epicsegOk(folder, 's3norm', '-t', list, '-r', 'max1', '-m', 2);
    expect(readText(folder, 'average_ref_bedgraph/average_ref.bedgraph')).toBe(readText(b));
    expect(readText(folder, 'S3norm_rc_bedgraph/b.s3norm.bedgraph')).toBe(readText(b));
    expect(readText(folder, 'NBP_bedgraph/notes.txt')).toBe('mine');
  });

  it('applies cross-mark mode to the last step only', async () => {
    const fileList = writeList(inputs, 'cross.txt', [
      'a',
      writeTrack(inputs, 'own-peak.bg', SIGNALS.b.with(7, 90)),
    ]);
    const [plain, cross] = [await pipeline({ fileList }), await pipeline({ fileList, crossMark: true })];
    expect(cross.factors).toEqual(plain.factors);
    expect(cross.nbpFactors).not.toEqual(plain.nbpFactors);
  });

  it('works with one sample, and with 120', async () => {
    const one = await pipeline({ fileList: writeList(inputs, 'one.txt', ['a']), reference: 'median' });
    expect([...one.factors, ...one.nbpFactors]).toMatchObject([
      { a: 1, b: 1 },
      { a: 1, b: 1 },
    ]);
    const tracks = range(120).map((i) => simulateCounts(i, 1 + (i % 4), 1, 400));
    const paths = tracks.map((values, i) => writeTrack(inputs, `s${i}.bg`, values));
    const many = await pipeline({ fileList: writeList(inputs, 'many.txt', paths), reference: 'median' });
    const middle = (bin) =>
      tracks
        .map((values) => values[bin])
        .sort((x, y) => x - y)
        .slice(59, 61);
    expect(valuesOf(many.outdir, 'average_ref_bedgraph/average_ref.bedgraph')).toEqual(
      range(400).map((bin) => (middle(bin)[0] + middle(bin)[1]) / 2),
    );
    expect(many.files.length).toBe(5 * 120 + 3);
    expect(
      Object.entries(many.contents).filter(
        ([path, text]) => !path.endsWith('html') && /NaN|NA|Inf/.test(text),
      ),
    ).toEqual([]);
  });

  it('gives merged runs the result of their bins', async () => {
    const merge = (rows) =>
      rows.reduce(
        (runs, row) =>
          runs.at(-1)?.[3] === row[3] ? runs.with(-1, runs.at(-1).with(2, row[2])) : [...runs, row],
        [],
      );
    const folder = scratch();
    for (const [name, values] of Object.entries(SIGNALS)) writeTrack(folder, name, values, merge);
    const fileList = writeList(folder, 'list.txt', [`a\t${control}`, `b\t${control}`, 'c']);
    expect((await pipeline({ fileList, binsize: 200 })).contents).toEqual((await pipeline()).contents);
    await expect(pipeline({ fileList })).rejects.toThrow('give --binsize');
  });

  it.each([
    ['an all-zero track', Array(2000).fill(0), /bad\.bg: every bin is 0/],
    ['no common peaks', [0, ...SIGNALS.b.slice(0, -1)], /bad\.bg: against a: the two have no common peaks/],
    ['other bins', SIGNALS.b.slice(1), /bad\.bg: the track lacks 1 bin/],
    ['a negative value', SIGNALS.b.with(6, -1), /bad\.bg:7: .*negative/],
  ])('refuses %s, and leaves nothing behind', (_, values, message) => {
    const folder = scratch();
    writeTrack(inputs, 'bad.bg', values);
    const { status, stderr } = epicseg(
      folder,
      's3norm',
      '-q',
      '-r',
      1,
      '-t',
      writeList(inputs, 'bad.txt', ['a', 'bad.bg']),
    );
    expect([status, stderr.split('\n').length, readdirSync(folder)]).toEqual([1, 2, []]);
    expect(stderr).toMatch(message);
  });

  it.each([
    [{ fdr: 1 }, '--fdr must be between 0 and 1'],
    [{ match: 'mode' }, '--match must be one of'],
    [{ lowerLimit: 5, upperLimit: 5 }, '--upper-limit must be a number above'],
    [{ reference: 4 }, 'from 1 to 3, not 4'],
    [{ binsize: 0.5 }, '--binsize must be a whole number'],
    [
      { fileList: writeList(inputs, 'twice.txt', ['a', './a']) },
      'twice.txt:2: the signal is called "a", as on line 1',
    ],
    [
      {
        fileList: writeList(inputs, 'zero.txt', [`a\t${writeTrack(inputs, 'zero.bg', Array(2000).fill(0))}`]),
      },
      'zero.bg: every bin of this control is 0',
    ],
  ])('refuses wrong options (%#)', async (options, message) => {
    await expect(pipeline(options)).rejects.toThrow(message);
  });
});

describe("the user's common peaks", () => {
  const flags = range(2000).map((bin) => Number(bin % 250 === 0));
  const pair = (options) =>
    s3normPair({ reference: a, target: b, output: join(scratch(), 'out'), threads: 1, ...options });
  const reversed = (name) =>
    writeTrack(inputs, `${name}.reversed`, SIGNALS[name], (rows) => rows.toReversed());

  it('follow the rows of the tracks, which must then agree in order', async () => {
    const commonPeaks = writeList(inputs, 'reversed.txt', flags.toReversed());
    const { factors } = await pair({ reference: reversed('a'), target: reversed('b'), commonPeaks });
    const inOrder = await pair({ commonPeaks: writeList(inputs, 'peaks.txt', flags) });
    expect(factors.b).toBe(inOrder.factors.b);
    expect(countOff([factors.b], [(await pair({})).factors.b], 1e-4)).toBe(1);
    await expect(pair({ target: reversed('b'), commonPeaks })).rejects.toThrow('unclear which bins');
  });

  it('are set aside, with a warning, if they are too few', async () => {
    const warnings = [];
    const progress = { step() {}, note() {}, warn: (text) => warnings.push(text) };
    const commonPeaks = writeList(
      inputs,
      'few.txt',
      range(2000).map((bin) => Number(bin < 2)),
    );
    expect((await pair({ commonPeaks, progress })).factors).toEqual((await pair({})).factors);
    expect(warnings).toEqual([expect.stringContaining('marks only 2 bins')]);
  });
});

describeWith(['chromium'], 'the page of diagnostics', () => {
  it('draws every chart offline, names the reference, and shows names as typed', async () => {
    const name = '<b>"&.bg';
    writeTrack(inputs, name, SIGNALS.b);
    const { outdir, factors } = await pipeline({ fileList: writeList(inputs, 'odd.txt', ['a', name]) });
    const browser = await launchBrowser();
    try {
      const { page, problems } = await openPage(browser, join(outdir, 's3norm_report.html'));
      const cells = (row) => page.locator('tbody tr').nth(row).locator('th, td').allInnerTexts();
      const { frip, meanRatio, b, a } = factors[1];
      expect(await cells(1)).toEqual([name, ...[frip, meanRatio, b, a].map((x) => x.toPrecision(4)), '']);
      expect((await cells(0)).at(-1)).toBe('reference');
      expect(await page.locator('.plot svg').count()).toBe(4);
      expect(await page.locator('.plot svg').nth(1).locator('.mark-rect path').count()).toBeGreaterThan(50);
      expect(problems).toEqual([]);
    } finally {
      await browser.close();
    }
  });
});

it('overwrites no track', async () => {
  const folder = scratch();
  const own = writeTrack(folder, 'y.s3norm.bedgraph', SIGNALS.b);
  const before = readText(own);
  for (const call of [
    () => nbp({ signal: own, output: own }),
    () => nbp({ signal: a, control: own, output: own }),
    () => s3normPair({ reference: a, target: own, output: join(folder, 'y') }),
  ])
    await expect(call()).rejects.toThrow('y.s3norm.bedgraph: this input would be overwritten');
  expect(readText(own)).toBe(before);
});

it('refuses a track of one value', async () => {
  const target = writeTrack(scratch(), 'flat', Array(2000).fill(1));
  await expect(s3normPair({ reference: a, target, output: join(scratch(), 'y') })).rejects.toThrow(
    'flat: every bin is 1',
  );
});
