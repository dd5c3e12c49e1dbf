import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { Random } from '@epicseg/core';
import { data, describeWith, scratch } from '../../core/test/support/index.ts';
import { tellContent } from '../src/index.ts';

const folder = scratch();
const random = new Random(3);
const between = (least, most) => least + random.below(most - least + 1);
const strand = () => '+-'[random.below(2)];
const barcode = () => Array.from({ length: 16 }, () => 'ACGT'[random.below(4)]).join('');
const lines = (row) => Array.from({ length: 400 }, (_, i) => `${row(i).join('\t')}\n`).join('');

/** `next` gives a row's start from the row before, and `rest` its further columns. */
function intervals(next, width, rest) {
  let [start, end] = [1000, 1000];
  return lines((i) => {
    start = next(start, end);
    end = start + width();
    return ['1', start, end, ...(rest?.(start, end, i) ?? [])];
  });
}
const scattered = (start) => start + between(0, 900);
const touching = (_, end) => end;
const apart = (_, end) => end + between(100, 3000);
const fragments = (rest) => intervals(scattered, () => between(50, 600), rest);
const reads = (rest, width = () => 50) => intervals(scattered, width, rest);
const bins = (rest) => intervals(touching, () => 200, rest);
const peaks = (rest) => intervals(apart, () => between(200, 900), rest);
const genes = (rest) => intervals(scattered, () => between(900, 40_000), rest);
const sites = (rest, width = 1) => intervals(apart, () => width, rest);

const EXAMPLES = {
  alignments: {
    SAM: '@HD\tVN:1.6\n',
    'SAM without a header': 'r\t0\tchr1\t5\t30\t5M\t*\t0\t0\t*\t*\n',
  },
  reads: {
    BED: reads((_, __, i) => [`r${i}`, 42, strand()]),
    tagAlign: reads(() => ['N', 1000, strand()]),
    'trimmed reads': reads(
      () => ['N', 42, strand()],
      () => Math.min(between(30, 190), 151),
    ),
    'runs of several lengths': reads(
      () => ['.', 42, strand()],
      () => [36, 76, 151, 250][random.below(4)],
    ),
    'reads extended to one length': reads(
      () => ['.', 0, strand()],
      () => 400,
    ),
    'long mates': fragments((_, __, i) => [`r/${1 + (i % 2)}`, 42, strand()]),
    'long reads': genes((_, __, i) => [`m64011_1908/${i}/ccs`, 60, strand()]),
    "5' ends": sites(() => ['.', 0, strand()]),
    'numbered reads': reads((_, __, i) => [i, 42, strand()]),
    'reads as BED12': reads((start, end) => ['r', 42, strand(), start, end, '255,0,0', 1, 50, 0]),
  },
  fragments: {
    'three columns': fragments(),
    chromap: fragments(() => ['N', 60, strand(), 1]),
    'named, with a strand': fragments((_, __, i) => [`pair${i}`, 60, strand()]),
    'with their length': intervals(
      (start) => start + between(1000, 90_000),
      () => between(50, 600),
      (start, end) => [end - start],
    ),
    'with a count': fragments(() => [between(1, 3)]),
    'of cells': fragments(() => [`liver#${barcode()}-1`, 2]),
    'of cells, with a strand': fragments(() => [barcode(), 2, strand()]),
    'cut sites': sites(),
  },
  mates: { BEDPE: reads((start) => ['1', start + 99, start + 149, 'p', 42, '+', '-']) },
  signal: {
    bedGraph: bins(() => [between(0, 9)]),
    'bedGraph without its zeros': peaks(() => [between(1, 9)]),
    'bedGraph with missing values': bins(() => [random.below(3) ? 'NA' : -0.5]),
    'bedGraph of sliding windows': intervals(
      (start) => start + 50,
      () => 200,
      () => [between(0, 9)],
    ),
    'bedGraph as CSV': bins(() => [between(0, 9)]).replaceAll('\t', ','),
    'scores of windows': bins((_, __, i) => [`w${i}`, between(0, 9), '.']),
    wiggle: 'track name=x\nfixedStep chrom=chr1 start=1 step=200\n4\n',
    bigWig: Buffer.from('26fc8f880400', 'hex'),
  },
  peaks: {
    narrowPeak: peaks(() => ['.', 90, '.', 4.5, 9, -1, 120]),
    broadPeak: peaks(() => ['.', 90, '.', 4, 9, 0]),
    gappedPeak: peaks((start, end) => ['.', 9, '.', start, end, 0, 2, '1,1', '0,99', 2.5, 9, 7]),
    SEACR: peaks((start, end) => [812.5, 4, `1:${start}-${end}`]),
    summits: sites((_, __, i) => [`k4_peak_${i}`, 8.5]),
    'three columns': peaks(),
  },
  methylation: {
    Bismark: sites(() => [1, 1, 99], 0),
    bedMethyl: sites((start, end) => ['m', 9, strand(), start, end, '255,0,0', 9, 33.3]),
    modkit: sites((start, end) => ['m', 9, strand(), start, end, '255,0,0', '9 33.3 3 6 0 0 0 0 0']),
    'fractions as names': sites(() => ["'3/10'", 300, strand()]),
    'a report of cytosines': lines((i) => ['chr1', 9 * i, strand(), 2, 5, 'CG', 'CGA']),
  },
  genes: {
    BED6: genes((_, __, i) => [`Gene${i}`, 0, strand()]),
    BED12: peaks((start, end) => ['g', 0, strand(), start + 9, end, 0, 1, `${end - start},`, '0,']),
    starts: sites((_, __, i) => [`ENSG0000${1000 + i}`, 0, strand()]),
    GTF: lines((i) => ['1', 'x', 'exon', i + 1, i + 90, '.', strand(), '.', 'gene_id "g";']),
    genePred: lines((i) => [585, `g${i}`, 'chr1', strand(), i, i + 900, i, i + 900]),
  },
  regions: {
    windows: bins(),
    segments: intervals(
      touching,
      () => 200 * between(1, 5),
      () => [`E${between(1, 9)}`],
    ),
    sizes: 'chr1\t9000\nchr2\t500\n',
  },
  counts: {
    'a matrix': `a\tb\tc\n${lines(() => [between(0, 9), between(0, 9), between(0, 9)])}`,
    'a matrix with positions': bins(() => [between(0, 9), between(0, 9), between(0, 9)]),
  },
  contacts: { loops: lines((i) => ['1', 5000 * i, 5000 * i + 5000, '1', 9e6, 9e6 + 5000]) },
  sequences: { FASTQ: '@r\nACGT\n+\nIIII\n', FASTA: '>chr1\nACGT\n' },
  variants: { VCF: '##fileformat=VCFv4.2\n', 'VCF without a header': '1\t5\t9\tA\tG\t30\tPASS\t.\n' },
  unknown: { prose: 'one line of prose\n' },
};

describe.each(Object.entries(EXAMPLES))('%s', (kind, examples) => {
  it.each(Object.entries(examples))('is told in %s, under any name', async (_, content) => {
    for (const [name, bytes] of [
      ['a.bam', content],
      ['fragments.tsv', content],
      ['a.narrowPeak', gzipSync(content)],
    ]) {
      writeFileSync(join(folder, name), bytes);
      const told = await tellContent(join(folder, name));
      expect([told.kind, told.doubt]).toEqual([kind, undefined]);
    }
  });
});

describeWith(['data'], 'the files of other projects', () => {
  it.each([
    ['macs3/CTCF_SE_ChIP_chr22_50k.bed.gz', 'reads'],
    ['macs3/test.fragments.tsv.gz', 'fragments'],
    ['macs3/run_callpeak_narrow0_peaks.narrowPeak', 'peaks'],
    ['rtracklayer/test.bedpe', 'mates'],
    ['rtracklayer/test.bw', 'signal'],
    ['blacklist/hg19-blacklist.v2.bed.gz', 'regions'],
  ])('%s holds %s', async (name, kind) => {
    expect((await tellContent(data('formats', name))).kind).toBe(kind);
  });
});
