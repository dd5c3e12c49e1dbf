import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Random, UserError } from '@epicseg/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { data, describeWith, readRows, scratch } from '../../../core/test/support/index.ts';
import { readAnnotation } from '../../src/annotations/index.ts';

const FILE = join(scratch(), 'annotation');

/** Each feature as "chromosome start end strand name", and what the user was told. */
async function read(path) {
  const told = [];
  const tell = (message) => told.push(message);
  const { chroms, chrom, start, end, reverse, names } = await readAnnotation(path, {
    step() {},
    note: tell,
    warn: tell,
  });
  const features = [...chrom].map((c, i) =>
    `${chroms[c]} ${start[i]} ${end[i]} ${'+-'[reverse[i]]} ${names[i]}`.trim(),
  );
  return { features, told };
}

function readContent(content) {
  writeFileSync(FILE, content);
  return read(FILE);
}

const gff = (...rows) =>
  rows
    .map(([type, start, end, strand, more]) => `c\ts\t${type}\t${start}\t${end}\t.\t${strand}\t.\t${more}\n`)
    .join('');

describeWith(['data'], 'public files', () => {
  it.each([
    ['bedtools/a.chromheader.bed', 1, 'chr1 15 25 +'],
    ['bedtools/a.trackheader.bed', 1, 'chr1 10 20 +'],
    ['bedtools/a.gff', 3, 'chr22 10019999 10025000 +'],
    ['bedtools/close-a.bed', 7, 'chr2 20 30 +'],
    ['bedtools/empty.bed', 0, undefined],
    ['galaxytools/clusters1.bed', 0, undefined],
    ['made/browser_track.bed', 5, 'chr9 127475864 127477031 - Neg2'],
    ['made/browser_track.crlf.bed', 5, 'chr9 127475864 127477031 - Neg2'],
    ['rtracklayer/demo.narrowPeak.gz', 6, 'chr6 52860023 52860589 +'],
    ['rtracklayer/genes.gff3', 2, 'chr12 87983 91263 + LOC100288778'],
    ['rtracklayer/gtf.gff', 1, 'Mm.16.ENSMUST00000040592.1 22566858 22573061 - ENSMUSG00000033501.1'],
    ['rtracklayer/test.bed', 5, 'chr9 127475864 127477031 - Neg2'],
    ['rtracklayer/test.bed15', 2, 'chr1 159640161 159640190 - 2440849'],
    ['rtracklayer/test.gtf', 1, 'chr1 564417 570350 -'],
    ['rtracklayer/v1.gff', 3, 'chr22 1019999 1020000 -'],
    ['rtracklayer/v2.gff', 14, 'Escherichia_coli_K-12_complete_genome 10642 11356 -'],
    ['rtracklayer/v3.gff', 1, 'edit_test.fa 499 2610 + newGene'],
  ])('%s has %d features', async (name, count, last) => {
    const { features } = await read(data('formats', name));
    expect([features.length, features.at(-1)]).toEqual([count, last]);
  });

  const places = async (path) => (await read(path)).features.map((text) => text.split(' ', 4).join(' '));

  it.each([
    'bedtools/knownGene.hg18.chr21.short.bed',
    'blacklist/hg19-blacklist.v2.bed.gz',
    'blacklist/mm10-blacklist.v2.bed.gz',
    'macs3/run_callpeak_narrow0_peaks.narrowPeak',
  ])('%s gives every line', async (name) => {
    const expected = readRows(data('formats', name)).map((row) => `${row.slice(0, 3).join(' ')} +`);
    expect(await places(data('formats', name))).toEqual(expected);
  });

  it.each(['hg19.sample.gtf', 'merlin.gff'])('%s gives its gene lines', async (name) => {
    const path = data('formats', 'galaxytools', name);
    const genes = readRows(path).filter((row) => row[2] === 'gene');
    expect(await places(path)).toEqual(genes.map((row) => `${row[0]} ${row[3] - 1} ${row[4]} ${row[6]}`));
  });

  it.each(['step.wig', 'test.bb'])('%s is refused', async (name) => {
    await expect(read(data('formats', 'rtracklayer', name))).rejects.toThrow(UserError);
  });
});

describe('BED', () => {
  it('takes a feature without width as one base', async () => {
    expect((await readContent('c\t5\t5\n')).features).toEqual(['c 5 6 +']);
  });

  it('finds the strand at the end of a short line', async () => {
    expect((await readContent('c\t5\t9\t-\nc\t5\t9\tg\t-\n')).features).toEqual(['c 5 9 -', 'c 5 9 - g']);
  });

  it('warns once if the sixth column is no strand', async () => {
    const { told } = await readContent('c\t5\t9\tg\t0\t-1\nc\t5\t9\tg\t0\t1\n');
    expect(told).toEqual([expect.stringMatching(/:1: column 6 holds "-1"/)]);
  });
});

describe('GTF', () => {
  const ids = (gene, transcript) => `gene_id "${gene}"; transcript_id "${transcript}";`;

  it('joins exons into genes, and keeps distant copies of one name apart', async () => {
    const { features, told } = await readContent(
      gff(
        ['exon', 101, 200, '+', ids('A', 'a1')],
        ['exon', 151, 900, '-', ids('B', 'b1')],
        ['exon', 501, 600, '+', ids('A', 'a1')],
        ['exon', 301, 700, '+', ids('A', 'a2')],
        ['exon', 9001, 9100, '+', ids('A', 'a1_dup')],
      ),
    );
    expect(features).toEqual(['c 100 700 + A', 'c 9000 9100 + A', 'c 150 900 - B']);
    expect(told).toEqual([expect.stringContaining('3 genes from 5 lines')]);
  });

  it('keeps a gene without a line of its own among those with one, in any order', async () => {
    const text = gff(
      ['exon', 11, 20, '+', ids('A', 'a')],
      ['gene', 1, 50, '+', 'gene_id "A"; gene_name "Alpha";'],
      ['exon', 31, 40, '+', ids('A', 'a')],
      ['exon', 71, 80, '+', ids('A2', 'x')],
    );
    expect((await readContent(text)).features).toEqual(['c 0 50 + Alpha', 'c 70 80 + A2']);
  });
});

describe('GFF3', () => {
  it('takes genes of every kind and nothing else', async () => {
    const text = gff(
      ['chromosome', 1, 9999, '.', 'ID=chromosome:c'],
      ['biological_region', 5, 6, '.', 'logic_name=cpg'],
      ['ncRNA_gene', 11, 20, '+', 'ID=g1;Name=a%2Cb'],
      ['pseudogene', 31, 40, '-', 'ID=g2'],
      ['V_gene_segment', 31, 40, '-', 'ID=t;Parent=g2'],
      ['processed_transcript', 51, 60, '+', 'ID=gene:g3'],
    );
    const { features } = await readContent(`${text}##FASTA\n>c\nACGT\n`);
    expect(features).toEqual(['c 10 20 + a,b', 'c 30 40 - g2', 'c 50 60 + gene:g3']);
  });

  it('takes the outermost features where there is no gene', async () => {
    const text = gff(
      ['region', 1, 9999, '+', 'ID=c'],
      ['exon', 11, 20, '-', 'ID=e;Parent=t'],
      ['CDS', 12, 18, '-', 'Parent=e'],
      ['mRNA', 11, 90, '-', 'ID=t;Name=T'],
      ['enhancer', 201, 300, '.', 'ID=x;gene_id=G'],
    );
    const { features } = await readContent(text);
    expect(features).toEqual(['c 10 90 - T', 'c 200 300 + x']);
  });
});

it.each([
  ['c\t1\t2\nc\t9\t5\n', /:2: the end \(5\) lies before the start/],
  ['c\t1\t2\nc\tNA\t5\n', /:2: the start is "NA"/],
  [gff(['gene', 0, 5, '+', '.']), /:1: the start is 0, but GTF and GFF count from 1/],
  [gff(['gene', 'x', 5, '+', '.']), /:1: the start is "x"/],
  [gff(['gene', 9, 5, '+', '.']), /:1: the end \(5\) lies before/],
  [gff(['gene', 1, 5, '-1', '.']), /:1: the strand is "-1"/],
  [`${gff(['gene', 1, 5, '+', '.'])}c\ts\tgene\t7`, /:2: .* is not a GTF or GFF line/],
])('refuses %j', async (content, message) => {
  await expect(readContent(content)).rejects.toThrow(message);
});

const LINES = {
  BED: ([c, start, end, strand], i) => `${c}\t${start}\t${end}\tg${i}\t0\t${strand}`,
  narrowPeak: ([c, start, end, strand], i) => `${c}\t${start}\t${end}\tg${i}\t0\t${strand}\t1.5\t-1\t2e-9\t4`,
  GTF: ([c, start, end, strand], i) =>
    `${c}\ts\texon\t${start + 1}\t${end}\t.\t${strand}\t.\tgene_id "g${i}";`,
  GFF3: ([c, start, end, strand], i) => `${c}\ts\tgene\t${start + 1}\t${end}\t.\t${strand}\t.\tID=g${i}`,
};
const DRESSINGS = [
  (text) => text,
  (text) => gzipSync(text),
  (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  (text) => text.replaceAll('\t', '  ').trimEnd(),
  (text) => text.replaceAll(' ', '\u00a0'),
  (text) => `My genes\n# made today\ntrack name=x\n\n${text.replaceAll('\n', ' \n')}`,
];

describe.each(Object.keys(LINES))('%s', (format) => {
  const textOf = (rows) => rows.map((row, i) => `${LINES[format](row, i)}\n`).join('');

  it('reads back what was written, however it was saved', async () => {
    const row = fc
      .tuple(
        fc.constantFrom('chr1', '2', 'HLA-A*01:01'),
        fc.nat(2 ** 31),
        fc.nat(1e6),
        fc.constantFrom('+', '-'),
      )
      .map(([chrom, start, width, strand]) => [chrom, start, start + width + 1, strand]);
    const property = fc.asyncProperty(fc.array(row), fc.constantFrom(...DRESSINGS), async (rows, dress) => {
      const { features } = await readContent(dress(textOf(rows)));
      expect(features).toEqual(rows.map((fields, i) => `${fields.join(' ')} g${i}`));
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('gives sound features or a clean refusal when damaged', async () => {
    const random = new Random(1);
    const clean = Buffer.from(textOf([['chr1', 100, 200, '+'], ['chr1', 150, 900, '-'], ['chr2', 0, 7, '-']])); // prettier-ignore
    const likely = Buffer.from('\t\n\r ";,=%#>-.e09');
    let refused = 0;
    for (let round = 0; round < 300; round++) {
      const bytes = Buffer.from(round % 5 ? clean : clean.subarray(0, 1 + random.below(clean.length)));
      for (let n = 1 + random.below(4); n > 0; n--) {
        bytes[random.below(bytes.length)] =
          round % 2 ? random.below(256) : likely[random.below(likely.length)];
      }
      writeFileSync(FILE, bytes);
      const result = await readAnnotation(FILE, { step() {}, note() {}, warn() {} }).catch((error) => error);
      if (result instanceof UserError) refused++;
      else
        expect(
          result.start?.every((start, i) => start < result.end[i]),
          String(result),
        ).toBe(true);
    }
    expect(refused).toBeGreaterThan(30);
  });
});
