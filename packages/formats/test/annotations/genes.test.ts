import { describe, expect, it } from 'vitest';
import { readAnnotation } from '../../src/annotations/index.ts';
import { fileWith, listener, refusal } from '../support.ts';

/** Rows are given with blanks for tabs, and with ~ for a blank. */
async function read(rows, progress = listener()) {
  const text = rows.map((row) => `${row.replaceAll(' ', '\t').replaceAll('~', ' ')}\n`).join('');
  const { chroms, chrom, start, end, reverse, names } = await readAnnotation(
    fileWith(text, 'a.bed'),
    progress,
  );
  return [...chrom].map((c, i) => `${chroms[c]} ${start[i]} ${end[i]} ${'+-'[reverse[i]]} ${names[i]}`);
}

describe('tables of genes', () => {
  const PRED = '7 - 100 900 150 800 2 100,500, 300,900,';
  const MART = 'Gene~stable~ID,Gene~end~(bp),Gene~start~(bp),Strand,Chromosome/scaffold~name,Gene~name';

  it.each([
    ['genePred', [`Abc ${PRED}`]],
    ['knownGene', [`Abc ${PRED} P12345 uc001aaa.3`]],
    ['extended genePred', [`NM_1 ${PRED} 0 Abc cmpl cmpl 0,1,`]],
    ['refGene', [`585 NM_1 ${PRED} 0 Abc cmpl cmpl 0,1,`]],
    ['refFlat', [`Abc NM_1 ${PRED}`]],
    ['refFlat with numbers for names', [`Abc 4711 ${PRED}`]],
    ['a table with a bin and no exons', ['585 Abc 7 - 100 900']],
    ['a header', ['#bin name chrom strand txStart txEnd', '#~a~remark', '585 Abc 7 - 100 900']],
    ['chosen fields', ['#name2 txEnd txStart strand chrom', 'Abc 900 100 - 7']],
    [
      'joined tables',
      [
        '#mm10.knownGene.chrom mm10.knownGene.strand mm10.knownGene.txStart mm10.knownGene.txEnd mm10.kgXref.geneSymbol',
        '7 - 100 900 Abc',
      ],
    ],
    ['BioMart', [MART, 'G1,900,101,-1,7,Abc', 'G1,900,101,-1,7,Abc', '[success]']],
    [
      'BioMart in the order of BED',
      ['chromosome_name start_position end_position strand hgnc_symbol', '7 101 900 -1 Abc'],
    ],
    ['SAF', ['GeneID Chr Start End Strand', 'Abc 7 101 900 -']],
    [
      'ranges from R',
      ['"seqnames" "start" "end" "width" "strand" "symbol"', '"1" "7" 101 900 800 "-" "Abc"'],
    ],
    [
      'ranges from R as CSV',
      ['"","seqnames","start","end","width","strand","symbol"', '"1","7",101,900,800,"-","Abc"'],
    ],
    ['BED with its columns in another order', ['chrom start end strand score name', '7 100 900 - 0 Abc']],
    ['BED with a short header', ['chrom start end name score', '7 100 900 Abc 0 -']],
    ['BED whose name is a number', ['7 100 900 Abc 5 - 100 900']],
  ])('reads %s', async (_, rows) => {
    const progress = listener();
    expect(await read(rows, progress)).toEqual(['7 100 900 - Abc']);
    expect(progress.warnings).toEqual([]);
  });

  it('reads BioMart without its header', async () => {
    expect(await read(['ENSG00000000001 7 101 900 -1'])).toEqual(['7 100 900 - ENSG00000000001']);
  });

  it('joins the transcripts of a gene, but not its copies', async () => {
    const rows = ['A t1 c + 100 500', 'B t2 c + 200 300', 'A t3 c + 400 700', 'A t4 c + 5000 6000'];
    expect(await read(rows)).toEqual(['c 100 700 + A', 'c 5000 6000 + A', 'c 200 300 + B']);
  });

  it('warns of rows without a place, and refuses damaged ones', async () => {
    const progress = listener();
    expect(await read([MART, 'G0,,,,,Xyz', 'G1,900,101,1,7,'], progress)).toEqual(['7 100 900 + G1']);
    expect(progress.warnings).toEqual([expect.stringContaining('left out 1 row')]);
    expect(await refusal(() => read(['a 7 - 1.100.000 1.900.000']))).toContain('FILE:1: the start is');
    expect(await refusal(() => read([`a ${PRED}`, 'b 7 - 1OO 900']))).toContain('FILE:2: the start is "1OO"');
    expect(await refusal(() => read([`a ${PRED}`, 'b 7 x 100 900']))).toContain('FILE:2: the strand is "x"');
  });
});

describe("lines of a gene's type that are no genes", () => {
  const line = (type, start, end, attributes) => `c s ${type} ${start} ${end} . + . ${attributes}`;
  const GENE = line('gene', 11, 90, 'ID=g;Name=G');
  const TRANSCRIPTS = [
    line('pseudogene', 11, 50, 'ID=a;Name=G;Parent=g'),
    line('pseudogene', 31, 90, 'ID=b;Parent=g'),
  ];

  it.each([
    ['below their gene', [GENE, ...TRANSCRIPTS]],
    ['above it', [...TRANSCRIPTS, GENE]],
    ['without it', TRANSCRIPTS],
    [
      'in GTF',
      [line('gene', 11, 90, 'gene_id~"G";'), line('pseudogene', 31, 90, 'gene_id~"G";~transcript_id~"a";')],
    ],
  ])('are left out %s', async (_, rows) => {
    expect(await read(rows)).toEqual(['c 10 90 + G']);
  });

  it('keeps the genes of an operon', async () => {
    const rows = [
      line('operon', 1, 90, 'ID=o'),
      line('gene', 1, 50, 'ID=a;Parent=o'),
      line('gene', 47, 90, 'ID=b;Parent=o'),
    ];
    expect(await read(rows)).toEqual(['c 0 50 + a', 'c 46 90 + b']);
  });
});
