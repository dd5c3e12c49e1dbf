import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { Random, SILENT } from '@epicseg/core';
import { data, describeWith } from '../../../core/test/support/index.ts';
import { BinaryFile } from '../../src/alignments/binary-file.ts';
import { decodeSlices } from '../../src/alignments/cram/decoder.ts';
import { decodeNeededSeries } from '../../src/alignments/cram/needed-series.ts';
import { readSeries } from '../../src/alignments/cram/series.ts';
import { sharedStreams, sharesWithTags } from '../../src/alignments/cram/streams.ts';
import { decodeWholeRecords } from '../../src/alignments/cram/whole-records.ts';
import { openReadFile, readPart, wholeFile } from '../../src/alignments/index.ts';
import { folder, samtools, write } from '../support.ts';

/** Without the sign of TLEN, which counting ignores. */
async function recordsOf(path) {
  const records = [];
  await readPart(wholeFile(await openReadFile(path, SILENT)), {
    add: (...record) => records.push([...record.slice(0, 5), Math.abs(record[5])].join()),
  });
  return records;
}

/** Each slice by the fast way, after `change`, and by the library. */
async function bothWays(path, change = (slice) => slice) {
  const file = new BinaryFile(path);
  const both = async (slice) => [await decodeNeededSeries(change(slice)), await decodeWholeRecords(slice)];
  const slices = [];
  for (const container of (await openReadFile(path, SILENT)).containers)
    slices.push(...(await decodeSlices(file, container, both)));
  file.close();
  return slices;
}

const spell = (alignments) => alignments && Object.entries(alignments).sort().join('\n');

const CIGARS = '30M 30M 30M 4S26M 25M5S 10M3D20M 12M1I17M 9M4I17M 10M200N20M 3H30M 10M2P1I19M 10=1X19='.split(
  ' ',
);
const spanOf = (cigar) =>
  [...cigar.matchAll(/(\d+)[MDN=X]/g)].reduce((sum, [, size]) => sum + Number(size), 0);

/** Single reads and every kind of pair, on two long chromosomes and many short ones. */
function simulate() {
  const random = new Random(3);
  const pick = (items) => items[random.below(items.length)];
  const letters = (length, alphabet) => Array.from({ length }, () => pick(alphabet)).join('');
  const genome = Array.from({ length: 40 }, (_, i) => letters(i < 2 ? 20_000 : 1000, 'ACGT'));
  const anyChrom = () => random.below(random.below(4) === 0 ? genome.length : 2);
  const place = (chrom, pos = 1 + random.below(genome[chrom].length - 600)) => {
    const cigar = pick(CIGARS);
    return { chrom, pos, cigar, end: pos + spanOf(cigar), flags: pick([0, 16]), mapq: random.below(61) };
  };
  const unmapped = ({ chrom, pos }) => ({ chrom, pos, cigar: '*', flags: 4, mapq: 0 });
  const lines = genome.map((bases, i) => `@SQ\tSN:c${i}\tLN:${bases.length}`);
  const nameOf = (chrom) => (chrom < 0 ? '*' : `c${chrom}`);

  function add(name, { chrom, pos, cigar, flags, mapq }, more = 0, mate = { chrom: -1, pos: 0 }, tlen = 0) {
    const bases = chrom < 0 ? letters(30, 'ACGTN') : genome[chrom].slice(pos - 1, pos + 28) + pick('ACGTNR');
    const read = pick([1, 1, 1, 0]) ? [bases, pick([letters(30, 'I5#'), '*'])] : ['*', '*'];
    const tags = pick([[], ['XS:i:7'], [`XZ:Z:${letters(random.below(9), 'xy')}z`]]);
    const fields = [name, flags | more, nameOf(chrom), pos, mapq, cigar, nameOf(mate.chrom), mate.pos, tlen];
    lines.push([...fields, ...read, ...tags].join('\t'));
  }

  for (let i = 0; i < 1500; i++) {
    const kind = pick('single near near near near far misstated halved unplaced split'.split(' '));
    const first = kind === 'unplaced' ? unmapped({ chrom: -1, pos: 0 }) : place(anyChrom());
    if (kind === 'single') {
      add(`r${i}`, first, pick([0, 256, 1024]));
      continue;
    }
    const isHalf = kind === 'halved' || kind === 'unplaced';
    const near = () => place(first.chrom, first.pos + pick([0, random.below(300)]));
    const second = isHalf ? unmapped(first) : kind === 'far' ? place(anyChrom()) : near();
    const isWhole = !isHalf && first.chrom === second.chrom;
    const span = isWhole ? Math.max(first.end, second.end) - Math.min(first.pos, second.pos) : 0;
    const tlen = (first.pos <= second.pos ? span : -span) + (kind === 'misstated' ? 7 : 0);
    const pairFlags = (mate) => (isWhole ? 3 : 1) | ((mate.flags & 20) << 1);
    add(`r${i}`, first, 64 | pairFlags(second), second, tlen);
    add(`r${i}`, second, 128 | pairFlags(first), first, -tlen);
    if (kind === 'split') add(`r${i}`, near(), 2048 | 64 | pairFlags(second), second, tlen);
  }
  write('genome.fa', genome.map((bases, i) => `>c${i}\n${bases}\n`).join(''));
  return write('reads.sam', `${lines.join('\n')}\n`);
}

describeWith(['samtools'], 'a CRAM file from samtools', () => {
  const inFolder = (name) => join(folder, name);

  function convert(options, order = 'sorted') {
    const reference = /no_ref/.test(options) ? [] : ['-T', inFolder('genome.fa')];
    const format = `cram,${options}${/seqs_per/.test(options) ? '' : ',seqs_per_slice=400'}`;
    samtools('view', '-O', format, ...reference, '-o', inFolder('a.cram'), inFolder(`${order}.bam`));
    return inFolder('a.cram');
  }

  beforeAll(() => {
    samtools('view', '-b', '-o', inFolder('unsorted.bam'), simulate());
    samtools('sort', '-o', inFolder('sorted.bam'), inFolder('unsorted.bam'));
  });

  it.each([
    ...['2.1', '3.0', '3.1'].flatMap((version) => [
      [`version=${version}`, 'sorted'],
      [`version=${version},no_ref`, 'sorted'],
      [`version=${version},multi_seq_per_slice=1,slices_per_container=3`, 'unsorted'],
    ]),
    ...['fast', 'small', 'archive'].flatMap((profile) => [
      [`version=3.0,${profile}`, 'sorted'],
      [`version=3.1,${profile}`, 'sorted'],
    ]),
    ['embed_ref', 'sorted'],
    ['lossy_names', 'sorted'],
    ['use_lzma,use_bzip2', 'sorted'],
    ['level=0,multi_seq_per_slice=1', 'sorted'],
    ['seqs_per_slice=10000', 'unsorted'],
  ])('with %s, %s, holds the records of its BAM, and needs only some series', async (options, order) => {
    const path = convert(options, order);
    expect(await recordsOf(path)).toEqual(await recordsOf(inFolder(`${order}.bam`)));
    for (const [fast, plain] of await bothWays(path)) expect(spell(fast)).toBe(spell(plain));
  });

  const withEncoding = (key, encodingOf) => (slice) => {
    const { dataSeriesEncoding: series } = slice.scheme;
    return {
      ...slice,
      scheme: { ...slice.scheme, dataSeriesEncoding: { ...series, [key]: encodingOf(series) } },
    };
  };

  it.each([
    ['shares its block', withEncoding('QS', ({ BF }) => BF)],
    ['has a rare encoding', withEncoding('MQ', () => ({ codecId: 9, parameters: { offset: 1 } }))],
    ['has too few values', withEncoding('MQ', () => ({ codecId: 1, parameters: { blockContentId: 999 } }))],
    ['has values left over', withEncoding('FN', () => constant(0))],
    ['names an unknown feature', withEncoding('FC', () => constant(63))],
    ['links to a mate beyond the slice', withEncoding('NF', () => constant(10_000))],
  ])('is left to the library if a series %s', async (_, change) => {
    const [[fast]] = await bothWays(convert('version=3.0'), change);
    expect(fast).toBeUndefined();
  });

  it('is refused for damage to any block, though it stays packed', async () => {
    const path = convert('seqs_per_slice=10000');
    const [container] = (await openReadFile(path, SILENT)).containers;
    const file = new BinaryFile(path);
    const [blocks] = await decodeSlices(file, container, async (slice) => slice.blocks);
    file.close();
    expect(blocks.length).toBeGreaterThan(15);
    for (const { start, bytes } of blocks) {
      const damaged = readFileSync(path);
      damaged[container.position + container.headerSize + start + bytes.length - 5] ^= 1;
      await expect(recordsOf(write('damaged.cram', damaged))).rejects.toThrow(/fails its checksum/);
    }
  });
});

describeWith(['data'], 'a CRAM file from another writer', () => {
  it('is left to the library if its series share the core block', async () => {
    const slices = await bothWays(data('formats', 'htslib', 'ce#5b_java.cram'));
    expect(slices.some(([fast]) => fast === undefined)).toBe(true);
  });
});

const external = (blockContentId) => ({ codecId: 1, parameters: { blockContentId } });
const constant = (value) => ({ codecId: 3, parameters: { numCodes: 1, symbols: [value], bitLengths: [0] } });
const beta = (length, offset = 0) => ({ codecId: 6, parameters: { length, offset } });
const lengthFirst = (lengthsEncoding, valuesEncoding) => ({
  codecId: 4,
  parameters: { lengthsEncoding, valuesEncoding },
});

describe('a data series', () => {
  it.each([
    ['ITF8', external(1), 'integers', '05 8100 c10000 e1000000 ffffffff0f', [5, 256, 65_536, 2 ** 24, -1]],
    ['bytes', external(1), 'bytes', '05 81', [5, 129]],
    ['3 bits with an offset', beta(3, 1), 'integers', 'a780', [4, 0, 6]],
    ['20 bits', beta(20), 'integers', '12345abcde', [0x12345, 0xabcde]],
    ['stopped arrays', { codecId: 5, parameters: { stopByte: 9 } }, 'arrays', '414109 09 0009', [2, 0, 1]],
    ['arrays after their lengths', lengthFirst(external(1), external(2)), 'arrays', '0300', [3, 0]],
  ])('of %s gives its values, and knows when they are spent', async (_, encoding, kind, hex, values) => {
    const series = await readSeries(encoding, kind, async () => Buffer.from(hex.replaceAll(' ', ''), 'hex'));
    expect(series.isSpent()).toBe(false);
    expect(values.map(() => series.next())).toEqual(values);
    expect(series.isSpent()).toBe(true);
    for (let i = 0; i < 3; i++) series.next();
    expect(series.isSpent()).toBe(false);
  });

  it('shares a stream with a tag that reads it, but not with a constant', () => {
    const scheme = (lengths) => ({
      dataSeriesEncoding: { AP: beta(9), RL: constant(50), MQ: external(2) },
      tagEncoding: { XZZ: lengthFirst(lengths, external(3)) },
    });
    const sharing = (lengths) => [[...sharedStreams(scheme(lengths))], sharesWithTags(scheme(lengths))];
    expect(sharing(constant(4))).toEqual([[], false]);
    expect(sharing(external(3))).toEqual([[3], false]);
    expect(sharing(external(2))).toEqual([[2], true]);
    expect(sharing(beta(4))).toEqual([['core'], true]);
  });
});
