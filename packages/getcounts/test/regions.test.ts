import { describe, expect, it } from 'vitest';
import { data, describeWith, readRows } from '../../core/test/support/index.ts';
import { mainChromosomes } from '../src/regions/main-chromosomes.ts';
import { count, tsv, write, writeBam } from './support.ts';

const genome = (lengths) => Object.entries(lengths).map(([name, length]) => ({ name, length }));
const bam = (name, lengths) => writeBam(name, genome(lengths), [{ start: 0 }]);
const UCSC = { chr1: 1050, chr2: 600, chrM: 400, chrUn_gl000220: 400 };
const matching = (pattern) => expect.stringMatching(pattern);

describe('the main chromosomes', () => {
  it.each([
    [
      'Ensembl',
      { 1: 9e7, X: 8e7 },
      { MT: 16_569, 'GL000192.1': 5e5, 'KI270728.1': 2e6, hs37d5: 3e7, NC_007605: 2e5 },
    ],
    [
      'a fly',
      { chr2L: 2e7, chr3R: 3e7, chr4: 1e6 },
      { mitochondrion_genome: 2e4, chrUextra: 2e7, 211000022280328: 1e4 },
    ],
    ['a worm', { CHROMOSOME_I: 1e7, CHROMOSOME_X: 1e7 }, { CHROMOSOME_MtDNA: 1e4 }],
    ['yeast', { chrIV: 1e6, chrXVI: 9e5 }, { Mito: 8e4, '2micron': 6e3 }],
    ['a plant', { Chr1: 3e7, Chr5: 2e7 }, { ChrC: 1e5, ChrM: 3e5, Pt: 1e5 }],
    ['a spike-in', { chr1: 2e8, chr2: 2e8 }, { dm6_chr2L: 2e7, lambda: 5e4, chrEBV: 2e5 }],
    ['RefSeq', { 'NC_000001.11': 2e8, 'NC_000024.10': 5e7 }, { 'NT_187361.1': 4e6, 'NC_012920.1': 16_569 }],
    ['a draft', { scaffold_1: 4e6, scaffold_2: 1e3 }, { MT: 1e4 }],
  ])('of %s', (_, main, others) => {
    expect(mainChromosomes(genome({ ...main, ...others }))).toEqual(genome(main));
  });
});

describeWith(['data'], 'the main chromosomes of UCSC', () => {
  it.each(['hg19.len', 'hg38.chrom.sizes'])('are 24 in %s', (name) => {
    const all = genome(
      Object.fromEntries(
        readRows(data('formats', 'chromsizes', name)).map(([chrom, size]) => [chrom, Number(size)]),
      ),
    );
    const expected = [...Array.from({ length: 22 }, (_, i) => `chr${i + 1}`), 'chrX', 'chrY'];
    expect(
      mainChromosomes(all)
        .map((chromosome) => chromosome.name)
        .sort(),
    ).toEqual(expected.sort());
  });
});

describe('regions', () => {
  it('default to the main chromosomes, and say what is left out', async () => {
    const { regions, notes, warnings } = await count(bam('a.bam', UCSC));
    expect(regions).toEqual([
      ['chr1', 0, 1000],
      ['chr2', 0, 600],
    ]);
    expect(notes[0]).toContain('left out "chrM", "chrUn_gl000220"');
    expect(warnings).toEqual([]);
  });

  it('default to what all files have, with warnings', async () => {
    const { regions, warnings } = await count([bam('a.bam', UCSC), bam('b.bam', { 1: 900 })]);
    expect(regions).toEqual([['chr1', 0, 800]]);
    expect(warnings).toEqual([
      matching(/"chr1" has 1,050 bases in .*a.bam but 900 in .*b.bam.* different assemblies/),
      matching(/left out "chr2", which .*b.bam lacks/),
    ]);
  });

  it('get a warning from sizes that are shorter than the chromosomes', async () => {
    const { warnings } = await count(bam('a.bam', UCSC), { regions: write('short.sizes', 'chr1\t800\n') });
    expect(warnings).toContainEqual(
      matching(/short.sizes:1: "chr1" has 800 bases, but 1,050 in .* different assemblies/),
    );
  });

  it.each([
    ['genome.sizes', 'chr2\t600\nchr1\t1050\n'],
    ['genome.fa.fai', 'chr2\t600\t6\t60\t61\nchr1\t1050\t622\t60\t61\n'],
  ])('come from %s', async (name, text) => {
    const { regions } = await count(bam('a.bam', UCSC), { regions: write(name, text) });
    expect(regions).toEqual([
      ['chr2', 0, 600],
      ['chr1', 0, 1000],
    ]);
  });

  it('stay off the grid if all widths fit, and are all refined if one does not', async () => {
    const fitting = [['chr1', 10, 410]];
    expect((await count(bam('a.bam', UCSC), { regions: fitting })).regions).toEqual(fitting);
    const { regions } = await count(bam('a.bam', UCSC), { regions: [...fitting, ['chr2', 10, 390]] });
    expect(regions).toEqual([['chr1', 200, 400]]);
  });

  it('match 1 with chr1, with a note', async () => {
    const { regions, column, notes } = await count(bam('a.bam', UCSC), { regions: [['1', 0, 400]] });
    expect({ regions, column }).toEqual({ regions: [['1', 0, 400]], column: [1, 0] });
    expect(notes).toContainEqual(matching(/a.bam: matched "1" with "chr1"/));
  });

  it('take the exact name where a file has both', async () => {
    expect(
      (await count(bam('a.bam', { chr1: 400, 1: 400 }), { regions: [['chr1', 0, 200]] })).column,
    ).toEqual([0]);
  });

  it('are reported past the end of a chromosome, and kept', async () => {
    const { column, warnings } = await count(bam('a.bam', UCSC), {
      regions: [
        ['chr1', 0, 200],
        ['chr2', 400, 800],
      ],
    });
    expect(column).toEqual([1, 0, 0]);
    expect(warnings).toEqual([
      matching(/regions.bed:2: the region runs to 800, past the end of "chr2" \(600 in/),
    ]);
  });

  it.each([
    [
      /regions.bed:2: chromosome "chr9" is not in .*a.bam, which has "chr1", "chr2"/,
      {
        regions: [
          ['chr1', 0, 200],
          ['chr9', 0, 200],
        ],
      },
    ],
    [/no region holds a whole bin of 200 bases/, { regions: [['chr1', 0, 199]] }],
    [/4,000,000,000 bins, above the limit/, { regions: [['chr1', 0, 4e9]], binsize: 1 }],
  ])('are refused: %s', async (message, options) => {
    await expect(count(bam('a.bam', UCSC), options)).rejects.toThrow(message);
  });
});

describe('a blacklist', () => {
  const cut = (rows) =>
    count(bam('a.bam', UCSC), {
      regions: [
        ['chr1', 10, 1010],
        ['chr2', 0, 200],
      ],
      binsize: 100,
      blacklist: write('blacklist.bed', tsv(rows)),
    });

  it('takes out the bins that it touches, and moves no other', async () => {
    const { regions, notes } = await cut([
      [1, 609, 611],
      [1, 210, 310],
      [1, 220, 230],
      [1, 1000, 5000],
      [2, 0, 200],
      [7, 0, 10],
    ]);
    expect(regions).toEqual([
      ['chr1', 10, 210],
      ['chr1', 310, 510],
      ['chr1', 710, 910],
    ]);
    expect(notes).toContainEqual(matching(/Cut out 6 bins/));
  });

  it('is reported if it overlaps nothing, and refused if it covers all', async () => {
    expect((await cut([['chr1', 0, 10]])).warnings).toEqual([matching(/overlaps none of the regions/)]);
    await expect(
      cut([
        ['chr1', 0, 2000],
        ['chr2', 0, 101],
      ]),
    ).rejects.toThrow(/covers every bin/);
  });
});
