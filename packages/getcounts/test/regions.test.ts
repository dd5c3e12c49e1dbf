import { describe, expect, it } from 'vitest';
import { data, describeWith, readRows } from '../../core/test/support/index.ts';
import { mainChromosomes, missedSequences } from '../src/regions/main-chromosomes.ts';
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
    ['a frog', { chr1L: 2e8, chr8S: 1e8, chr9_10L: 1e8, chr9_10S: 1e8 }, { chrM: 2e4, Scaffold19: 1e5 }],
    ['wheat in parts', { chr1A_part1: 4e8, chr1A_part2: 1e8, chr1_B: 4e8 }, { chrUn: 4e8 }],
    ['a genome with a named one', { chr1: 5e7, chr2: 4e7, chrNeo: 3e7 }, { chrU: 3e7, chr2RHet: 3e6 }],
    [
      'a yeast that goes by letters',
      { ChrA: 5e5, ChrB: 5e5, ChrC: 6e5, ChrK: 1e6, ChrL: 1e6, ChrM: 1e6 },
      { mito: 2e4 },
    ],
    [
      'a plant in RefSeq',
      { 'NC_003070.9': 3e7, 'NC_003075.7': 2e7 },
      { 'NC_037304.1': 4e5, 'NC_000932.1': 2e5 },
    ],
    [
      'a plant in GenBank',
      { 'CM000101.1': 3e7, 'CM000102.1': 2e7 },
      { 'CM000103.1': 5e5, 'CM000104.1': 1e5 },
    ],
    ['yeast in RefSeq', { 'NC_001133.9': 230_000, 'NC_001136.10': 1.5e6 }, { 'NC_001224.1': 86_000 }],
    [
      'a fly in RefSeq',
      {
        'NC_004354.4': 2.3e7,
        'NT_033779.5': 2.3e7,
        'NT_033777.3': 3.2e7,
        'NC_004353.4': 1.3e6,
        'NC_024512.1': 3.6e6,
      },
      { 'NC_024511.2': 2e4, 'NW_007931121.1': 8e4 },
    ],
    [
      'a bird in RefSeq',
      { NC_052532: 2e8, NC_052545: 3e6, NC_052560: 6e5, NC_052570: 1.7e5 },
      { NC_053523: 17_000 },
    ],
    [
      'a malaria parasite',
      { Pf3D7_01_v3: 6e5, Pf3D7_14_v3: 3e6 },
      { Pf3D7_API_v3: 34_000, Pf3D7_MIT_v3: 6000 },
    ],
    ['two genomes with prefixes', { hg38_chr1: 2e8, hg38_chrX: 1e8 }, { hg38_chrM: 2e4, dm6_chr2L: 2e7 }],
    ['two genomes with suffixes', { '1_GRCh38': 2e8, X_GRCh38: 1e8 }, { MT_GRCh38: 2e4, '2L_dm6': 2e7 }],
    ['two genomes in two spellings', { chr1: 2e8, chr4: 2e8, chrX: 1e8 }, { '2L': 2e7, 4: 1e6, X: 2e7 }],
    ['a fly with a larger spike-in', { chr2L: 2e7, chrX: 2e7 }, { mm10_chr1: 2e8, mm10_chrX: 2e8 }],
    ['excerpts', { chr1: 900, 'chr1:100': 900, 'chr2:100-200': 900 }, {}],
    ['numbered contigs', { seq_1: 4e6, seq_999: 2e6, seq_1000: 2e6 }, {}],
    [
      'an assembler',
      Object.fromEntries([1, 2, 3, 4].map((i) => [`NODE_${i}_length_9000_cov_7.5`, 9000])),
      {},
    ],
  ])('of %s', (_, main, others) => {
    expect(mainChromosomes(genome({ ...main, ...others }))).toEqual(genome(main));
  });
});

describe('a sequence that is left out', () => {
  const missed = (others) => {
    const all = genome({ chr1: 2e8, chr2: 1e8, ...others });
    return missedSequences(all, mainChromosomes(all)).map(({ name }) => name);
  };

  it('is missed if it is long, or one of many', () => {
    expect(missed({ scaffold_7: 2.1e7, scaffold_8: 2e6, 'U00096.3': 4e6, lambda: 5e4 })).toEqual([
      'scaffold_7',
      'U00096.3',
    ]);
    expect(
      missed(Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`scaffold_${i}`, 1e6]))),
    ).toHaveLength(40);
    expect(missed({ hs37d5: 4e7, chr6_apd_hap1: 5e6, chrM: 2e4 })).toEqual([]);
  });

  it('gets a warning', async () => {
    const { warnings } = await count(bam('a.bam', { chr1: 2e6, dm6_chr2L: 3e5 }), { binsize: 1000 });
    expect(warnings).toEqual([matching(/left out "dm6_chr2L" of .* \(300,000 bases\).*--regions/)]);
  });
});

describe('two spellings', () => {
  const sam = (name, chromosomes) =>
    write(
      name,
      tsv([
        ...chromosomes.map(([chrom, md5]) => ['@SQ', `SN:${chrom}`, 'LN:600', `M5:${md5.repeat(32)}`]),
        ['r', 0, chromosomes[0][0], 1, 9, '5M', '*', 0, 0, '*', '*'],
      ]),
    );

  it('are not matched if their lengths differ', async () => {
    const regions = write('other.sizes', '1\t1050\n2\t800\n');
    expect(await count(bam('a.bam', UCSC), { regions })).toMatchObject({
      regions: [['1', 0, 1000]],
      warnings: [matching(/left out "2", which .* lacks. Its "chr2" has 600 bases, not 800/)],
    });
    await expect(count([bam('a.bam', UCSC), bam('b.bam', { 1: 900 })])).rejects.toThrow(
      /has 900 bases, not 1,050/,
    );
  });

  it('are not matched if their digests differ', async () => {
    const files = [
      sam('a.sam', [
        ['chr1', 'a'],
        ['chr2', 'b'],
      ]),
      sam('b.sam', [
        ['1', 'A'],
        ['2', 'c'],
      ]),
    ];
    expect(await count(files)).toMatchObject({
      regions: [['chr1', 0, 600]],
      warnings: [matching(/"chr2".*M5/)],
    });
  });

  it('are not matched in a file that uses both', async () => {
    const joined = bam('a.bam', { chr1: 1000, chrX: 800, '2L': 400, Y: 400 });
    await expect(count(joined, { regions: [['chrY', 0, 200]] })).rejects.toThrow(
      /"Y" may be of another genome/,
    );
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
    const { regions, warnings } = await count([bam('a.bam', UCSC), bam('b.bam', { chr1: 900 })]);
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

  it('get a warning if trimming opens gaps between those that touch', async () => {
    const { warnings } = await count(bam('a.bam', UCSC), {
      regions: [
        ['chr1', 500, 1000],
        ['chr1', 0, 500],
      ],
    });
    expect(warnings).toEqual([matching(/200 bases between them are left out.*bedtools merge/)]);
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
