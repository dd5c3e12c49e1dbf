import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { data, describeWith, readRows } from '../../core/test/support/index.ts';
import { binPositions, count, total, tsv, write } from './support.ts';

const regions = [['chr1', 0, 3000]];
const READS = 'chr1\t100\t150\ta\t30\t+\nchr1\t1000\t1050\tb\t5\t-\n';

async function positions(name, content, rule) {
  const { column } = await count(write(name, content), { regions, binsize: 1, ...rule });
  return column.flatMap((reads, position) => new Array(reads).fill(position));
}

describe('reads as intervals', () => {
  it.each([
    ['clean', READS],
    ['gzipped', gzipSync(READS)],
    ['from Windows', `\ufeff${READS.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\ufeff${READS}`, 'utf16le')],
    ['with spaces', READS.replaceAll('\t', '  ').trimEnd()],
    ['with trailing blanks', READS.replaceAll('\n', ' \t\n\n')],
    ['with headings', `track name=x\n# note\nchrom\tstart\tend\tname\tscore\tstrand\n${READS}`],
    ['as R writes them', READS.replace('1000', '1e+03').replaceAll('chr1', '"chr1"')],
    ['without chr', READS.replaceAll('chr', '')],
    ['as tagAlign', 'chr1\t100\t150\tN\t1000\t+\nchr1\t1000\t1050\tACGTACGTAC\t1000\t-\n'],
    ['with the strand in column 4', 'chr1\t100\t150\t+\nchr1\t1000\t1050\t-\n'],
  ])('are shifted along their strand: %s', async (_, content) => {
    expect(await positions('reads.bed', content)).toEqual([175, 974]);
  });

  it('get a warning if they are the two mates of pairs', async () => {
    const mates = READS.replace('\ta\t', '\tr/1\t').replace('\tb\t', '\tr/2\t');
    const { column, warnings } = await count(write('mates.bed', mates), { regions, pairedend: 'auto' });
    expect([total(column), warnings]).toEqual([2, [expect.stringMatching(/counts twice.*-bedpe/)]]);
  });

  it('have their score as MAPQ', async () => {
    expect(await positions('reads.bed', `${READS}chr1\t0\t50\t.\t.\t+\n`, { mapq: 30 })).toEqual([75, 175]);
  });

  it.each([
    ['a.bed', 'chr1\t100\t301\n'],
    ['a.bed', 'chr1\t100\t301\tx\t0\t.\n'],
    ['a.bedpe', 'chr1\t251\t301\tchr1\t100\t150\tx\t37\t-\t+\n'],
    ['fragments.tsv', '# id=x\nchr1\t100\t301\tcell\t3\t+\n'],
    ['renamed.txt', 'chr1\t100\t301\tAAACGAAAGACTCGGA-1\t3\t-\n'],
  ])('count once at their midpoint in either mode: %s %j', async (name, content) => {
    for (const pairedend of [false, true, 'auto'])
      expect(await positions(name, content, { pairedend })).toEqual([200]);
  });

  it('count at their midpoint though they have a strand, if their lengths are those of fragments', async () => {
    const rows = [70, 410, 180, 266, 122].map((length, i) => [
      'chr1',
      500 * i,
      500 * i + length,
      'N',
      10 * i,
      '+-'[i % 2],
    ]);
    for (const pairedend of [false, true, 'auto'])
      expect(await positions('aln.bed', tsv(rows), { pairedend, mapq: 10 })).toEqual([705, 1090, 1633, 2061]);
  });

  it('are reads whatever the file is called', async () => {
    for (const name of ['a.bedGraph', 'a.bam', 'fragments.tsv'])
      expect(await positions(name, READS)).toEqual([175, 974]);
  });

  it('get a warning if they are reads that lost their strand', async () => {
    const rows = Array.from({ length: 20 }, (_, i) => ['chr1', i * i, i * i + 36]);
    const { warnings } = await count(write('a.bed', tsv(rows)), { regions });
    expect(warnings).toEqual([expect.stringMatching(/36 bases, like reads, but no strand/)]);
  });

  it('drop the broken, poor and long pairs of BEDPE', async () => {
    const rows = [
      ['.', -1, -1, 'chr1', 0, 50, 'a', 0, '.', '+'],
      ['chr1', 0, 50, '.', -1, -1, 'b', 0, '+', '.'],
      ['chr1', 0, 50, 'chr2', 0, 50, 'c', 40, '+', '-'],
      ['chr1', 0, 50, 'chr1', 90, 140, 'd', 3, '+', '-'],
      ['chr1', 0, 50, 'chr1', 951, 1001, 'e', 40, '+', '-'],
      ['chr1', 0, 50, 'chr1', 950, 1000, 'f', 40, '+', '-'],
    ];
    const { tally } = await count(write('a.bedpe', tsv(rows)), { regions, mapq: 10 });
    expect(tally).toMatchObject({
      seen: 6,
      counted: 1,
      dropped: { notProperPair: 3, lowMapq: 1, longFragment: 1 },
    });
  });

  it('warn of a chromosome with no read', async () => {
    const { warnings } = await count(write('a.bed', READS), { regions: [...regions, ['chrY', 0, 200]] });
    expect(warnings).toEqual([expect.stringContaining('has no read on "chrY"')]);
  });

  it.each([
    ['a.bed', `${READS}chr1\t5\t55`, /a.bed:3: the strand in column 6 is ""/],
    ['a.bed', `${READS}chr1\tNA\t55\tc\t0\t+`, /a.bed:3: the start is "NA"/],
    ['a.bed', `${READS}some words`, /a.bed:3: "some words" is not an interval/],
    ['a.bed', `${READS}chr1\t9\t5\tc\t0\t+`, /a.bed:3: the end \(5\) lies before/],
    ['a.bed', READS.replace('chr1', '1'), /spells chromosome "1" in two ways/],
    ['a.bed', READS.replaceAll('chr1', 'I'), /its reads lie on "I", and the regions on "chr1"/],
    ['a.bed', 'one line of prose\n', /a.bed: it holds no reads/],
    ['a.bedGraph', 'chr1\t0\t200\t3\n', /holds no reads, but a signal/],
    ['a.bed', 'chr1\t0\t200\t3\nchr1\t200\t800\t0\n', /holds no reads, but a signal/],
    ['a.cov', 'chr1\t7\t8\t25\t1\t3\n', /this file holds no reads, but methylation calls/],
    ['a.fastq', '@r1\nACGT\n+\nIIII\n', /a.fastq: these reads are not aligned/],
    [
      'a.sam',
      '@SQ\tSN:chr1\tLN:9000\nr\t0\tchr2\t1\t0\t5M\t*\t0\t0\t*\t*\n',
      /a.sam:2: chromosome "chr2" is not in the header/,
    ],
    [
      'a.sam',
      '@SQ\tSN:chr1\tLN:9000\nr\t0\tchr1\t1\t0\t5M3\t*\t0\t0\t*\t*\n',
      /a.sam:2: "5M3" is not a CIGAR/,
    ],
    ['a.sam', '@SQ\tSN:chr1\tLN:9000\nr\t0\tchr1\t1', /a.sam:2: .* is not a SAM record/],
  ])('are refused: %s %j', async (name, content, message) => {
    await expect(positions(name, content)).rejects.toThrow(message);
  });

  it('need regions', async () => {
    await expect(count(write('a.bed', READS))).rejects.toThrow(
      /does not list its chromosomes. Give --regions/,
    );
  });
});

describeWith(['data'], 'the files of MACS3', () => {
  const chr22 = [['chr22', 0, 52_000_000]];
  const read = ([chrom, start, end, , , strand]) => [[chrom, strand === '+' ? Number(start) + 75 : end - 76]];
  const fragment = ([chrom, start, end]) =>
    end - start > 1000 ? [] : [[chrom, (Number(start) + Number(end)) >> 1]];

  it.each([
    ['CTCF_SE_ChIP_chr22_50k.bed.gz', read],
    ['tiny.bed.gz', read],
    ['CTCF_PE_ChIP_chr22_50k.bedpe.gz', fragment],
    ['tiny.bedpe.gz', fragment],
    ['test.fragments.tsv.gz', fragment],
  ])('%s', async (name, place) => {
    const path = data('formats', 'macs3', name);
    const { column } = await count(path, { regions: chr22 });
    expect(column.join()).toBe(binPositions(readRows(path).flatMap(place), chr22, 200).join());
    expect(total(column)).toBeGreaterThan(500);
  });
});
