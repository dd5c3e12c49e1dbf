import { range, SILENT } from '@epicseg/core';
import { describe, expect, it } from 'vitest';
import { data, describeWith } from '../../core/test/support/index.ts';
import { fitBins, matchChromosomes, readRegions, regionsPathOf } from '../src/index.ts';
import { fileWith, listener, refusal, SAVED_AS } from './support.ts';

const spans = (regions) => regions.map(({ chrom, start, end }) => `${chrom}:${start}-${end}`);
const read = (text, name?, progress = SILENT) => readRegions(fileWith(text, name), progress);
const PATHS = { regionsPath: 'r.bed', countsPath: 'c.txt' };

describe('regions', () => {
  it('keeps the order and the lines of the file', async () => {
    expect(await read('track name=a\nchr2\t0\t400\tx\t0\t-\n\nchr1\t200\t600\n')).toMatchObject([
      { chrom: 'chr2', start: 0, end: 400, line: 2, isWholeChromosome: false },
      { chrom: 'chr1', start: 200, end: 600, line: 4 },
    ]);
  });

  it.each([
    ...Object.entries(SAVED_AS).map(([how, save]) => [
      `sizes with ${how}`,
      save('chr1\t1050\nchr2\t700\n'),
      'a.sizes',
    ]),
    ['sizes with a header', 'Sizes of hg38\nchrom\tsize\nchr1\t1050\nchr2\t700\n', 'a.txt'],
    ['sizes below a numbered title', 'Table 1\nchr1\t1050\nchr2\t700\n', 'a.txt'],
    ['sizes with commas', 'chrom,size\nchr1,1050\nchr2,700\n', 'a.csv'],
    ['chromInfo', 'chr1\t1050\t/gbdb/a.2bit\nchr2\t700\t/gbdb/a.2bit\n', 'chromInfo.txt'],
    ['a FASTA index', 'chr1\t1050\t6\t60\t61\nchr2\t700\t1080\t60\t61\n', 'a.fa.fai'],
    ['a FASTA index under another name', 'chr1\t1050\t6\t60\t61\nchr2\t700\t1080\t60\t61\n', 'genome.txt'],
    ['BED below a numbered title', 'Table 1\nchr1\t0\t1050\nchr2\t0\t700\n', 'a.bed'],
    ['BED whose name and score look like an index', 'chr1\t0\t1050\t60\t61\nchr2\t0\t700\t1\t2\n', 'a.bed'],
  ])('reads %s', async (_, text, name) => {
    expect(spans(await read(text, name))).toEqual(['chr1:0-1050', 'chr2:0-700']);
  });

  it('reports overlapping and empty regions, but not neighbours', async () => {
    const progress = listener();
    const regions = await read(
      'a\t0\t1000\nb\t0\t200\na\t1000\t1200\na\t600\t800\na\t200\t400\na\t5\t5\n',
      'a.bed',
      progress,
    );
    expect(regions).toHaveLength(5);
    expect(progress.warnings).toEqual([
      expect.stringContaining('left out 1 region of no width'),
      expect.stringContaining('2 regions overlap another, such as a:200-400 (line 5) and a:0-1000 (line 1)'),
    ]);
  });

  it.each([
    ['track name=a\n', 'FILE: there is no region here'],
    ['chr1\t100\nchr1\t300\n', 'FILE:2: "chr1" has a second length here'],
    ['chr1\t100\nchr2\t0\t300\n', 'FILE:2: this is not a name and a length, as line 1 is'],
    ['chr1\t100\nchr2\t50\nchr3\t10\t300\n', 'FILE:3: '],
    ['chr1\t0\t100\nchr2\t300\n', 'FILE:2: '],
  ])('refuses %j', async (text, message) => {
    expect(await refusal(() => read(text))).toContain(message);
  });

  it('names the regions of a matrix after its stem', () => {
    expect(['a.b/counts.txt', 'c.v2.tsv.gz', 'c.Rdata', 'a.b/c'].map(regionsPathOf)).toEqual([
      'a.b/counts_regions.bed',
      'c.v2_regions.bed',
      'c_regions.bed',
      'a.b/c_regions.bed',
    ]);
  });
});

describe('fitting rows to regions', () => {
  const REGIONS = [
    { chrom: 'chr21', start: 40005600, end: 42955400 },
    { chrom: 'chr21', start: 43005600, end: 48119800 },
  ];

  it('takes the bin size from the width and the rows', () => {
    expect(fitBins(REGIONS, 40320, PATHS)).toMatchObject({ binSize: 200, count: 40320 });
    const many = range(100_000).map((i) => ({ chrom: 'a', start: 1000 * i + 7, end: 1000 * i + 607 }));
    expect(fitBins(many, 300_000, PATHS).binSize).toBe(200);
  });

  it('says what would fit', async () => {
    expect(await refusal(() => fitBins(REGIONS, 40319, PATHS))).toContain(
      'c.txt: its 40,319 rows do not fit the regions of r.bed, which cover 8,064,000 bases. They hold 40,320 rows in bins of 200.',
    );
    expect(await refusal(() => fitBins(REGIONS, 36653, PATHS))).toContain('once refined to bins of 220');
    const three = range(3).map((i) => ({ chrom: 'a', start: i * 40_000, end: i * 40_000 + 20_000 }));
    expect(await refusal(() => fitBins(three, 299, PATHS))).toContain('They hold 300 rows in bins of 200');
    // The total is a multiple of 400, but neither region is.
    expect(await refusal(() => fitBins(REGIONS, 20160, PATHS))).toContain('do not fit');
    expect(await refusal(() => fitBins(REGIONS, 9e6, PATHS))).toContain('do not fit');
  });

  it('cuts chromosome sizes to whole bins, as getcounts does', async () => {
    const bins = fitBins(await read('chr1\t1000150\nchr2\t700007\nchrM\t90\n'), 8500, PATHS);
    expect([bins.binSize, spans(bins.regions)]).toEqual([200, ['chr1:0-1000000', 'chr2:0-700000']]);
  });
});

describe('chromosome names', () => {
  it('matches chr1 with 1 and chrM with MT, with one note', () => {
    const progress = listener();
    const matches = matchChromosomes(
      ['1', 'MT', 'chrX', 'GL1', 'chr2'],
      ['chr1', 'chrM', 'X', 'chr2', 'chr10'],
      { file: 'a.bed', progress },
    );
    expect(Object.fromEntries(matches)).toEqual({ 1: 'chr1', MT: 'chrM', chrX: 'X', chr2: 'chr2' });
    expect(progress.notes).toEqual(['a.bed: matched "1" with "chr1", and likewise 2 other chromosomes.']);
  });

  it('does not guess where there are two readings', () => {
    expect([...matchChromosomes(['1', 'chr1'], ['chr1'])]).toEqual([['chr1', 'chr1']]);
    expect([...matchChromosomes(['M'], ['chrM', 'MT'])]).toEqual([]);
  });
});

describeWith(['data'], 'real tables of sizes', () => {
  it.each([
    ['chromsizes/hg38.chrom.sizes', 455, 'chr1:0-248956422'],
    ['chromsizes/hg19.len', 93, 'chr1:0-249250621'],
    ['htslib/ce.fa.fai', 7, 'CHROMOSOME_I:0-1009800'],
  ])('reads %s', async (name, count, first) => {
    const regions = spans(await readRegions(data('formats', name), SILENT));
    expect([regions.length, regions[0]]).toEqual([count, first]);
  });
});
