import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { encodeBam } from '../../../scripts/fixtures/bam-writer.ts';
import { binPositions, count, total, tsv, write, writeBam } from './support.ts';

const CHROMOSOMES = [
  { name: 'chr1', length: 5000 },
  { name: 'chr2', length: 3000 },
];
const bam = (reads, options) => writeBam('reads.bam', CHROMOSOMES, reads, options);
const repeat = (times, read) => new Array(times).fill(read);

describe('where a read counts', () => {
  it.each([
    ['forward', { start: 100 }, {}, 175],
    ['reverse', { start: 100, flags: 16 }, {}, 74],
    ['with a negative shift', { start: 100, flags: 16 }, { shift: -40 }, 189],
    [
      'by the reference bases of its CIGAR',
      { start: 100, flags: 16, cigar: '3H5S10M4I2D100N1P6=1X2S' },
      { shift: 0 },
      218,
    ],
    ['unmapped, as one base', { start: 100, flags: 20 }, { excludeFlags: 0 }, 25],
    ['a forward pair', { start: 100, flags: 99, tlen: 201 }, { pairedend: true }, 200],
    ['a reverse pair', { start: 251, flags: 83, tlen: -201 }, { pairedend: true }, 200],
    ['a pair at the limit', { start: 100, flags: 99, tlen: 1000 }, { pairedend: true }, 600],
    [
      'a long pair, if allowed',
      { start: 100, flags: 99, tlen: 3000 },
      { pairedend: true, maxFragment: 3000 },
      1600,
    ],
  ])('%s', async (_, read, rule, position) => {
    const { column } = await count(bam([read]), { ...rule, binsize: 1 });
    expect([column.indexOf(1), total(column)]).toEqual([position, 1]);
  });

  it('is in every region that holds it, in any order of regions and reads', async () => {
    const chrom = fc.nat(1);
    const region = fc.tuple(chrom, fc.nat(60), fc.integer({ min: 1, max: 12 }));
    const property = fc.asyncProperty(
      fc.array(region, { minLength: 1, maxLength: 8 }),
      fc.array(fc.tuple(chrom, fc.nat(100)), { size: 'large' }),
      async (drawn, reads) => {
        const regions = drawn.map(([chrom, start, bins]) => [`chr${chrom + 1}`, start, start + 3 * bins]);
        const { column } = await count(bam(reads.map(([chrom, start]) => ({ chrom, start }))), {
          regions,
          binsize: 3,
          shift: -2,
        });
        expect(column).toEqual(
          binPositions(
            reads.map(([chrom, start]) => [`chr${chrom + 1}`, start - 2]),
            regions,
            3,
          ),
        );
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 80 });
  });

  it('loses nothing when all threads add to one bin, past 16 bits', async () => {
    const { column } = await count([
      bam(repeat(70_000, { start: 0 }), { level: 0 }),
      writeBam('b.bam', CHROMOSOMES, []),
    ]);
    expect(column[0]).toBe(70_000);
  });

  it('is not misled by tags that look like records', async () => {
    const decoy = encodeBam(CHROMOSOMES, repeat(3000, { start: 2000 })).subarray(
      encodeBam(CHROMOSOMES, []).length,
    );
    const tags = Buffer.concat([Buffer.from('XXBC'), Buffer.from(Int32Array.of(decoy.length).buffer), decoy]);
    const { column } = await count(bam(repeat(10, { start: 0, tags }), { level: 0 }));
    expect([column[0], total(column)]).toEqual([10, 10]);
  });
});

describe('what was counted', () => {
  const pair = { start: 100, flags: 99, tlen: 200 };

  it('gives each dropped record one reason', async () => {
    const reads = [
      ...repeat(20, pair),
      { chrom: -1, start: -1, flags: 77 },
      { ...pair, flags: 69 },
      ...repeat(3, { ...pair, flags: 99 + 256 }),
      ...repeat(4, { ...pair, mapq: 9 }),
      ...repeat(5, { ...pair, flags: 97 }),
      ...repeat(6, { ...pair, flags: 147 }),
      { ...pair, tlen: 1001 },
      ...repeat(7, { ...pair, chrom: 1 }),
    ];
    const { notes, warnings } = await count(bam(reads), {
      regions: [['chr1', 0, 1000]],
      pairedend: true,
      mapq: 10,
      excludeFlags: 260,
    });
    expect(notes.at(-1).split('reads.bam: ')[1]).toBe(
      '48 reads seen, 20 counted (paired-end); dropped 2 unmapped, 3 with excluded flags, 4 with MAPQ below 10, 5 not properly paired, 6 second mates, 1 in fragments over 1,000 bases, 7 outside the regions.',
    );
    expect(warnings).toEqual([]);
  });

  it('drops fragments under the shortest, and keeps pairs of unknown length', async () => {
    const reads = [199, -199, 200, -200, 0].map((tlen) => ({ ...pair, tlen }));
    const { notes } = await count(bam(reads), { pairedend: true, minFragment: 200 });
    expect(notes.at(-1)).toContain('3 counted (paired-end); dropped 2 in fragments under 200 bases.');
  });

  it.each([
    [/--min-fragment dropped nothing/, [{ start: 0 }], { minFragment: 100 }],
    [/paired-end but was counted as single-end/, [pair], {}],
    [/paired-end mode counted nothing .* single-end/, [{ start: 0 }], { pairedend: true }],
    [/paired-end mode counted nothing .* proper pairs/, [{ ...pair, flags: 97 }], { pairedend: true }],
    [/50.0% .* duplicates.* --exclude-flags 1028/, [{ start: 0 }, { start: 0, flags: 1024 }], {}],
    [/50.0% .* raise --max-fragment/, [pair, { ...pair, tlen: 2000 }], { pairedend: true }],
    [/no read of .* was counted/, [], {}],
    [/no mapping qualities/, [{ start: 0, mapq: 255 }], { mapq: 1 }],
  ])('warns %s', async (warning, reads, rule) => {
    expect((await count(bam(reads), rule)).warnings).toEqual([expect.stringMatching(warning)]);
  });

  const mate = { start: 250, flags: 147, tlen: -200 };
  const pairs = (times) => [...repeat(times, pair), ...repeat(times, mate)];
  const places = async (reads, rule) => {
    const { column, warnings } = await count(bam(reads), { ...rule, binsize: 1 });
    return [Object.fromEntries([...column.entries()].filter(([, reads]) => reads > 0)), ...warnings];
  };

  it.each([
    ['single reads after pairs', [...pairs(6000), ...repeat(70, { start: 0 })], { 75: 70, 200: 6000 }],
    ['pairs after single reads', [...repeat(12_000, { start: 0 }), ...pairs(30)], { 75: 12_000, 200: 30 }],
    ['second mates alone', repeat(20, mate), { 199: 20 }],
    ['first mates alone', repeat(20, pair), { 200: 20 }],
  ])('"auto" counts %s', async (_, reads, expected) => {
    expect(await places(reads, { pairedend: 'auto' })).toEqual([expected]);
  });

  it.each([
    [
      /33.3% .* single-end and were dropped.* --pairedend auto/,
      [...pairs(20), ...repeat(20, { start: 0 })],
      { pairedend: true },
      { 200: 20 },
    ],
    [
      /paired-end in 25.0% .* twice. Use --pairedend auto/,
      [...pairs(10), ...repeat(60, { start: 0 })],
      {},
      { 75: 60, 175: 10, 224: 10 },
    ],
    [
      /has no proper pairs, so each mate/,
      [
        { ...pair, flags: 97 },
        { ...mate, flags: 145 },
      ],
      { pairedend: 'auto' },
      { 175: 1, 224: 1 },
    ],
    [
      /50.0% .* not in proper pairs/,
      [...pairs(10), ...repeat(20, { ...pair, flags: 97 })],
      { pairedend: 'auto' },
      { 200: 10 },
    ],
    [
      /75.0% of the pairs .* lack their first mate/,
      [...pairs(10), ...repeat(30, mate)],
      { pairedend: true },
      { 200: 10 },
    ],
    [/TLEN is 0.* as single reads/, [{ ...pair, tlen: 0 }], { pairedend: 'auto' }, { 175: 1 }],
    [/TLEN is 0.* 5' end/, [{ ...pair, tlen: 0 }], { pairedend: true }, { 100: 1 }],
    [/no CIGAR, and count as one base/, [{ start: 100, flags: 16, cigar: '' }], {}, { 25: 1 }],
    [/66.7% .* MAPQ below 43/, [{ start: 0, mapq: 60 }, ...repeat(2, { start: 0 })], { mapq: 43 }, { 75: 1 }],
    [
      /50.0% .* further alignments.* 2308/,
      [...repeat(200, { start: 0 }), ...repeat(200, { start: 0, flags: 256 })],
      {},
      { 75: 400 },
    ],
  ])('says what was lost or misplaced: %s', async (warning, reads, rule, expected) => {
    expect(await places(reads, rule)).toEqual([expected, expect.stringMatching(warning)]);
  });

  it('warns of SAM records that lack a CIGAR', async () => {
    const rows = ['5M', '*', '*'].map((cigar) => ['r', 0, 'chr1', 1, 9, cigar, '*', 0, 0, '*', '*']);
    const { warnings } = await count(write('a.sam', tsv(rows)), { regions: [['chr1', 0, 200]] });
    expect(warnings).toEqual([expect.stringMatching(/2 reads .* no CIGAR, and were dropped/)]);
  });

  it.each([
    [true, pair],
    [false, { start: 100 }],
  ])('"auto" finds pairedend %s', async (pairedend, read) => {
    expect(await count(bam([read]), { pairedend: 'auto' })).toMatchObject({
      rule: { pairedend },
      warnings: [],
    });
  });
});
