// A damaged file gives a result or one clear refusal: no other error, no hang and no large allocation.
import { readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { Random, SILENT, sum, UserError } from '@epicseg/core';
import { describe, expect, it } from 'vitest';
import { describeWith } from '../../core/test/support/index.ts';
import * as formats from '../src/index.ts';
import { counts, folder, freshPath, matrixOf, pool, rscript, written } from './support.ts';

const ROUNDS = 250 * Number(process.env.RUNS ?? 1);
const PIECES = [
  '\t',
  '\n',
  '\r',
  ' ',
  ',',
  ';',
  '"',
  '#',
  '-',
  '.',
  '0',
  '9',
  'e',
  'NA',
  '1e999',
  '99999999999',
  '\0',
  '\xff\xff\xff\xff',
  '\x7f\xff\xff\xff',
  '\0\0\0\x02',
  '\0\0\0\xee',
];

function mutate(original, random) {
  let bytes = Buffer.from(original);
  for (let edits = 1 + random.below(3); edits > 0; edits--) {
    const at = random.below(bytes.length);
    const [head, tail, span] = [bytes.subarray(0, at), bytes.subarray(at), 1 + random.below(12)];
    const piece = Buffer.from(PIECES[random.below(PIECES.length)], 'latin1');
    const changes = [
      [head, Buffer.of(random.below(256)), tail.subarray(1)],
      [head, piece, tail.subarray(piece.length)],
      [head, piece, tail.subarray(piece.length)],
      [head, piece, tail],
      [head, tail.subarray(span)],
      [head, tail.subarray(0, span), tail],
      [head],
    ];
    bytes = Buffer.concat(changes[random.below(changes.length)]);
  }
  return bytes;
}

/** `read` also asserts that whatever it accepts is sound. */
async function survives(original, name, read, rounds = ROUNDS) {
  const [random, path] = [new Random(Number(process.env.SEED ?? 1)), freshPath(name)];
  writeFileSync(path, original);
  await read(path);
  const peakBefore = process.resourceUsage().maxRSS;
  let refused = 0;
  for (let round = 0; round < rounds; round++) {
    const bytes = mutate(original, random);
    writeFileSync(path, bytes);
    await read(path).catch((cause) => {
      if (!(cause instanceof UserError))
        throw new Error(`on ${JSON.stringify(bytes.toString('latin1'))}`, { cause });
      expect(cause.message).toMatch(new RegExp(`^${path}(:\\d+)?: [^\\n]{10,400}$`));
      refused++;
    });
  }
  expect(refused).toBeGreaterThan(rounds / 10);
  expect(process.resourceUsage().maxRSS - peakBefore).toBeLessThan(400_000);
}

async function readMatrix(path) {
  const { matrix, bins } = await counts(path);
  expect(matrix.bins).toBeGreaterThan(0);
  expect(matrix.columns.map(({ length }) => length)).toEqual(
    matrix.marks.map(() => bins?.count ?? matrix.bins),
  );
}

async function readModel(path) {
  const { nstates, emissions = [], transitions = [], initial = [] } = await formats.readModel(path);
  for (const row of [...transitions, ...initial])
    expect([row.length, Math.round(sum(row) * 1e8)]).toEqual([nstates, 1e8]);
  for (const { r, means } of emissions)
    expect(r > 0 && means.every((mean) => mean >= 0 && mean < Infinity)).toBe(true);
}

async function readRegions(path) {
  for (const { chrom, start, end } of await formats.readRegions(path, SILENT))
    expect(chrom !== '' && start >= 0 && end > start).toBe(true);
}

describe('mutations', () => {
  const MATRIX = 'a\tb\tc\n0\t12\t3\n100000\t5\t6\n7\t8\t0\n';

  it.each([
    ['a matrix', MATRIX, readMatrix],
    ['a gzipped matrix', gzipSync(MATRIX), readMatrix],
    ['a matrix in UTF-16', Buffer.from(`\ufeff${MATRIX}`, 'utf16le'), readMatrix],
    ['a CSV matrix', '"","a","b"\n"1",0,3.0\n"2",4,5\n"3",6,7\n', readMatrix],
    [
      'a matrix with coordinates',
      '#chr\tstart\tend\ta\nc\t0\t20\t1\nc\t20\t40\t2\nd\t0\t20\t3\nd\t20\t25\t3\n',
      readMatrix,
    ],
    [
      'a model',
      'nstates\n2\nmarks\na\tb\nemisP\n1.5\t10\t0\nInf\t1\t2\ntransP\n0.9\t0.1\n0\t1\ninitP\n1\t0.25\n0\t0.75\n',
      readModel,
    ],
    ['regions', 'track name=a\nchr1\t0\t2e+05\nchr2\t400\t600\tx\n', readRegions],
    ['chromosome sizes', 'chr1\t1050\t6\t60\t61\nchr2\t700\t1080\t60\t61\n', readRegions],
    [
      'a segmentation',
      'c\t0\t20\t1\t0\t.\t0\t20\t1,2,3\nc\t20\t60\tE2\n',
      (path) => formats.readSegmentation(path),
    ],
    ['colours', 'red\n1,2,3\n#00ff00\n', (path) => formats.readColors(path, 3)],
    ['labels', 'a\n"b"\n# c\nd\n', (path) => formats.readLabels(path, 3)],
  ])('of %s', (_, original, read) => survives(original, 'a.txt', read));

  it('of an R archive', async () => {
    const matrix = matrixOf({ a: [1, 2], b: [3, 70000] });
    const path = await written('a.Rdata', (outputs, to) =>
      formats.writeCounts(outputs, to, matrix, { pool }),
    );
    await survives(gunzipSync(readFileSync(path)), 'a.Rdata', readMatrix, 3 * ROUNDS);
  });
});

describeWith(['Rscript'], 'mutations of archives from R', () => {
  it.each(['ascii = TRUE', 'compress = FALSE', 'compress = "bzip2"', 'compress = "xz"'])('with %s', (how) => {
    rscript(
      `counts <- data.frame(a = 1:3, b = c(2, 4, 5)); e <- new.env(); f <- y ~ x; save(e, f, counts, file = "r.Rdata", ${how})`,
    );
    return survives(
      readFileSync(`${folder}/r.Rdata`),
      'a.Rdata',
      readMatrix,
      how.includes('"') ? ROUNDS / 4 : ROUNDS,
    );
  });
});
