import { copyFileSync, readdirSync, readFileSync, renameSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, expect, it } from 'vitest';
import { Random } from '@epicseg/core';
import { data, describeWith } from '../../core/test/support/index.ts';
import { getCounts } from '../../steps/src/get-counts/index.ts';
import {
  binPositions,
  count,
  folder,
  positionsOf,
  samtools,
  total,
  tsv,
  write,
  writeBam,
} from './support.ts';

const RULES = [
  { shift: 0 },
  { shift: 3, mapq: 10, excludeFlags: 0 },
  { pairedend: true, excludeFlags: 1284 },
];

/** Bins of one base around every position, so that a read that is off by one shows. */
function windows(positions) {
  const names = new Set(positions.map(([chrom, at]) => `${Math.max(at - (at % 64), 0)} ${chrom}`));
  return [...names].map((name) => [name.slice(name.indexOf(' ') + 1), parseInt(name), parseInt(name) + 64]);
}

async function expectAsSamtools(path, sam, rule, fallback) {
  const positions = positionsOf(sam, rule);
  const regions = positions.length > 0 ? windows(positions).slice(0, 400) : [[fallback, 0, 64]];
  const { column, tally } = await count(path, { ...rule, regions, binsize: 1 });
  expect(column.join()).toBe(binPositions(positions, regions, 1).join());
  expect(tally.seen).toBe(sam.split('\n').length - 1);
  expect(tally.counted + total(Object.values(tally.dropped))).toBe(tally.seen);
  return total(column);
}

describeWith(['data', 'samtools'], 'the test files of other projects', () => {
  const names = readdirSync(data('formats'), { recursive: true }).filter((name) =>
    /\.(bam|sam|cram)$/.test(name),
  );
  let counted = 0;

  it.each(names.sort())('%s counts as samtools reads it', async (name) => {
    const path = data('formats', name);
    const reference = name.endsWith('.cram') ? ['-T', data('formats', 'htslib', 'ce.fa')] : [];
    const sam = samtools('view', '--no-PG', ...reference, path);
    const first =
      /SN:([^\t\r\n]+)/.exec(samtools('view', '--no-PG', '-H', ...reference, path))?.[1] ?? 'chr1';
    for (const rule of RULES) counted += await expectAsSamtools(path, sam, rule, first);
  });

  it('were many, with many reads', () => {
    expect(names.length).toBeGreaterThan(45);
    expect(counted).toBeGreaterThan(20_000);
  });
});

describeWith(['data', 'samtools'], 'one paired-end library in other forms', () => {
  const bam = data('cuttag', 'C_H3K4me3_1.bam');
  const regions = data('cuttag', 'regions.bed');
  const convert = (name, ...args) => (samtools(...args, '-o', join(folder, name), bam), join(folder, name));

  it.each([
    ['sorted by name', () => convert('named.bam', 'sort', '-n')],
    ['SAM', () => convert('reads.sam', 'view', '-h')],
    [
      'gzipped SAM without a header',
      () => write('bare.sam.gz', gzipSync(samtools('view', bam), { level: 1 })),
    ],
    ...['3.0', '3.1'].map((version) => [
      `CRAM ${version}`,
      () =>
        convert(
          `v${version}.cram`,
          'view',
          '-O',
          `cram,no_ref,version=${version},seqs_per_slice=2000,slices_per_container=2`,
        ),
    ]),
  ])('gives the same counts as %s', async (_, make) => {
    const path = make();
    for (const pairedend of [false, 'auto']) {
      const [expected, actual] = [
        await count(bam, { regions, pairedend }),
        await count(path, { regions, pairedend }),
      ];
      expect(actual.tally).toEqual(expected.tally);
      expect(actual.column.join()).toBe(expected.column.join());
      expect(actual.rule.pairedend).toBe(pairedend === 'auto');
    }
  });
});

describeWith(['samtools'], 'CRAM mates that share a slice', () => {
  it.each(['2.1', '3.0'])('span their alignments, not their read lengths, in version %s', async (version) => {
    const mate = (flags, pos, cigar, other, tlen) =>
      `p\t${flags}\tchr1\t${pos}\t40\t${cigar}\t=\t${other}\t${tlen}\t${'A'.repeat(20)}\t*\n`;
    const sam = write(
      'mates.sam',
      `@SQ\tSN:chr1\tLN:1000\n${mate(99, 101, '20M', 201, 110)}${mate(147, 201, '10M10S', 101, -110)}`,
    );
    samtools('view', '-O', `cram,no_ref,version=${version}`, '-o', join(folder, 'mates.cram'), sam);
    const { column } = await count(join(folder, 'mates.cram'), { pairedend: true, binsize: 1 });
    expect(column.indexOf(1)).toBe(100 + 55);
  });
});

describeWith(['samtools'], 'a large BAM file with few regions', () => {
  const chromosomes = ['chr1', 'chr2'].map((name) => ({ name, length: 1_000_000 }));
  const regions = [
    ['chr2', 16_384, 20_384],
    ['chr1', 500_000, 700_000],
    ['chr1', 600_000, 601_000],
  ];
  const path = join(folder, 'large.bam');
  let sam;

  function simulate(name, seed) {
    const random = new Random(seed);
    const tags = Buffer.from(`XXZ${'x'.repeat(200)}\0`);
    const reads = Array.from({ length: 40_000 }, (_, i) => {
      const [chrom, start] = [Math.floor(i / 20_000), (i % 20_000) * 45 + random.below(40)];
      return { chrom, start, flags: 67 + 16 * random.below(2), tlen: random.below(60_000), tags };
    });
    return writeBam(name, chromosomes, reads, { level: 0, blockSize: 20_000 + seed });
  }

  async function expectRight(rule = {}) {
    const result = await count(path, { regions, ...rule });
    expect(result.column).toEqual(binPositions(positionsOf(sam, rule), regions, 200));
    return { ...result, warnings: result.warnings.filter((text) => text.includes('samtools index')) };
  }

  beforeAll(() => void (sam = samtools('view', simulate('large.bam', 1))));

  it('is streamed without an index', async () => {
    expect(await expectRight()).toMatchObject({ isWhole: true, tally: { seen: 40_000 }, warnings: [] });
  });

  it.each(['large.bam.bai', 'large.bai', 'large.bam.csi'])('is read in part through %s', async (name) => {
    const index = join(folder, name);
    samtools('index', name.endsWith('csi') ? '-c' : '-b', path, index);
    // Reads that lie far outside a region and count inside it.
    for (const rule of [{}, { shift: -40_000 }, { pairedend: true, maxFragment: 60_000 }]) {
      const { isWhole, tally, warnings } = await expectRight(rule);
      expect({ isWhole, warnings }).toEqual({ isWhole: false, warnings: [] });
      expect(tally.seen).toBeLessThan(20_000);
    }
    renameSync(index, join(folder, `kept-${name}`));
  });

  it.each(['large.bai', 'large.bam.csi'])(
    'is read in part through %s under any name and age',
    async (name) => {
      const index = write('index.dat', readFileSync(join(folder, `kept-${name}`)));
      utimesSync(index, 1000, 1000);
      const [indexed, plain] = [join(folder, 'indexed.txt'), join(folder, 'plain.txt')];
      const common = { regions: write('few.bed', tsv(regions)), threads: 1 };
      const { reads } = await getCounts({ ...common, marks: [{ label: 'a', path, index }], target: indexed });
      await getCounts({ ...common, marks: [{ label: 'a', path }], target: plain });
      expect([reads[0].isWhole, readFileSync(indexed, 'utf8')]).toEqual([false, readFileSync(plain, 'utf8')]);
    },
  );

  it('warns of an older index, and does without', async () => {
    copyFileSync(join(folder, 'kept-large.bai'), `${path}.bai`);
    utimesSync(`${path}.bai`, 1000, 1000);
    expect(await expectRight()).toMatchObject({
      isWhole: true,
      warnings: [expect.stringContaining('is older than')],
    });
  });

  it.each([
    ['of another file', () => samtools('index', simulate('other.bam', 2), `${path}.bai`)],
    [
      'of a file with no reads',
      () => samtools('index', writeBam('none.bam', chromosomes, []), `${path}.bai`),
    ],
    [
      'that is cut short',
      () => write('large.bam.bai', readFileSync(join(folder, 'kept-large.bai')).subarray(0, 300)),
    ],
  ])('warns of an index %s, and does without', async (_, make) => {
    make();
    expect(await expectRight()).toMatchObject({
      isWhole: true,
      warnings: [expect.stringContaining('does not fit')],
    });
  });
});
