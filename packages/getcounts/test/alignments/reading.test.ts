import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { Random, SILENT, UserError } from '@epicseg/core';
import { bgzf, encodeBam } from '../../../../scripts/fixtures/bam-writer.ts';
import { data, describeWith, scratch } from '../../../core/test/support/index.ts';
import { indexedSpans } from '../../src/alignments/bam/index-file.ts';
import { openReadFile, planParts, readPart, wholeFile } from '../../src/alignments/index.ts';

const folder = scratch();
const CHROMOSOMES = ['chr1', 'chr2'].map((name) => ({ name, length: 1e6 }));
const reads = (count) =>
  Array.from({ length: count }, (_, i) => ({ chrom: i % 2, start: 7 * i, cigar: '5S20M2D9M' }));

async function recordsOf(parts) {
  const records = [];
  for (const part of parts) await readPart(part, { declare() {}, add: (...record) => records.push(record) });
  return records;
}

function open(name, content) {
  writeFileSync(join(folder, name), content);
  return openReadFile(join(folder, name), SILENT);
}

const read = async (name, content) => recordsOf([wholeFile(await open(name, content))]);

describe('a BAM file', () => {
  const content = encodeBam(CHROMOSOMES, reads(200));
  const file = bgzf(content, { blockSize: 1000 });

  it.each([3, 50, 0xff00])('gives back its records from blocks of %i bytes', async (blockSize) => {
    const expected = reads(200).map(({ chrom, start }) => [chrom, start, start + 31, 0, 42, 0]);
    expect(await read('a.bam', bgzf(content, { blockSize }))).toEqual(expected);
  });

  it('is split without an index, though records straddle its blocks', async () => {
    const large = await open(
      'a.bam',
      bgzf(encodeBam(CHROMOSOMES, reads(25_000)), { level: 0, blockSize: 5001 }),
    );
    const { parts } = await planParts(large, { count: 8, progress: SILENT });
    expect(parts.length).toBeGreaterThanOrEqual(7);
    expect((await recordsOf(parts)).join()).toBe((await recordsOf([wholeFile(large)])).join());
  });

  it('is refused when cut at any byte', async () => {
    for (let size = 1; size < file.length; size += size < 40 ? 1 : 7)
      await expect(read('a.bam', file.subarray(0, size))).rejects.toThrow(/truncated/);
  });

  it.each([
    ['empty', '', /the file is empty/],
    ['cut between blocks', file.subarray(0, -28), /truncated: it lacks the marker/],
    ['cut in a record and closed', bgzf(content.subarray(0, -5)), /truncated: it ends within a record/],
    ['cut in its header and closed', bgzf(content.subarray(0, 30)), /truncated: it ends within its header/],
    [
      'with a wrong checksum',
      Buffer.from(file).fill(0, file.length - 36, file.length - 32),
      /fails its checksum/,
    ],
    [
      'with an unknown chromosome',
      bgzf(encodeBam(CHROMOSOMES, [{ chrom: 2, start: 0 }])),
      /impossible length or chromosome/,
    ],
    ['unpacked', content, /has been unpacked/],
    ['gzipped', gzipSync(content), /packed again with gzip/],
  ])('is refused: %s', async (_, bytes, message) => {
    await expect(read('a.bam', bytes)).rejects.toThrow(message);
  });
});

describeWith(['data'], 'the indexes of other projects', () => {
  const names = readdirSync(data('formats'), { recursive: true }).filter((name) => /\.(bai|csi)$/.test(name));

  it.each(names.sort())('%s leads to every record of a locus, once', async (name) => {
    const file = await openReadFile(data('formats', name.slice(0, -4)), SILENT);
    const all = await recordsOf([wholeFile(file)]);
    const [chrom, start] = all[all.length >> 2] ?? [0, 0];
    const overlaps = (record) => record[0] === chrom && record[1] < start + 3000 && record[2] > start;
    const spans = await indexedSpans(file.path, data('formats', name), file, [
      { chrom, start, end: start + 3000 },
    ]);
    expect((await recordsOf([{ ...wholeFile(file), spans }])).filter(overlaps)).toEqual(all.filter(overlaps));
  });
});

function mutate(bytes, random) {
  const at = random.below(bytes.length);
  const words = [
    '\xff\xff\xff\x7f',
    '\xff\xff\xff\xff',
    '\0\0\0\0',
    '\t',
    '\n',
    ' ',
    '-',
    '99999999999',
    String.fromCharCode(random.below(256)),
  ];
  const word = Buffer.from(words[random.below(words.length)], 'latin1');
  const replaced = [word.length, word.length, 0, random.below(40)][random.below(4)];
  return Buffer.concat([bytes.subarray(0, at), word, bytes.subarray(at + replaced)]);
}

/** Each mutant gives well-formed records or a message about its file. Returns those that gave records. */
async function readMutants(name, original, trials, pack = (bytes) => bytes) {
  const random = new Random(1);
  const survivors = [];
  for (let trial = 0; trial < trials; trial++) {
    const outcome = await read(name, pack(mutate(original, random))).catch((error) => error);
    if (outcome instanceof UserError) expect(outcome.message).toContain(name);
    else if (outcome instanceof Error) throw outcome;
    else survivors.push(outcome);
  }
  expect(
    survivors.flat().filter((record) => !record.every(Number.isInteger) || record[2] <= record[1]),
  ).toEqual([]);
  expect(survivors.length).toBeLessThan(trials);
  return survivors;
}

describe('seeded damage', () => {
  const lines = (line) =>
    Buffer.from(
      reads(6)
        .map(({ start }) => `${line(start)}\n`)
        .join(''),
    );

  it('to a BAM file never changes its records unnoticed', async () => {
    const file = bgzf(encodeBam(CHROMOSOMES, reads(60)), { blockSize: 900 });
    const expected = await read('a.bam', file);
    for (const records of await readMutants('a.bam', file, 400)) expect(records).toEqual(expected);
  });

  it.each([
    ['a.bam', encodeBam(CHROMOSOMES, reads(6)), bgzf],
    [
      'a.sam',
      Buffer.from(
        `@SQ\tSN:chr1\tLN:900\n${lines((at) => `r\t83\tchr1\t${at + 1}\t9\t2S5M\t=\t1\t-40\t*\t*`)}`,
      ),
    ],
    ['a.bed', lines((at) => `chr1\t${at}\t${at + 50}\tr\t30\t-`)],
    ['a.bedpe', lines((at) => `chr1\t${at}\t${at + 50}\tchr1\t200\t250\tr\t30\t+\t-`)],
  ])('to the content of %s gives records or a message', async (name, content, pack) => {
    expect((await readMutants(name, content, 300, pack)).length).toBeGreaterThan(20);
  });
});

describeWith(['data'], 'a damaged CRAM file', () => {
  const cram = () => readFileSync(data('formats', 'htslib', 'range.cram'));

  it('never changes its records unnoticed', async () => {
    const expected = await read('a.cram', cram());
    for (const records of await readMutants('a.cram', cram(), 150)) expect(records).toEqual(expected);
  });

  // This file ends with two markers of 38 bytes.
  it.each([1, 76, 1000])('is refused without its last %i bytes', async (missing) => {
    await expect(read('a.cram', cram().subarray(0, -missing))).rejects.toThrow(/truncated/);
  });
});
