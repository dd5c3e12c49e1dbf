// Whatever is written is read back the same.
import { binRegions, range, segmentBins, SILENT, sum } from '@epicseg/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { safeFileName } from '@epicseg/io';
import * as formats from '../src/index.ts';
import { counts, fileWith, matrixOf, plain, pool, written } from './support.ts';

const holds = (arbitrary, check, numRuns = 80) =>
  fc.assert(fc.asyncProperty(arbitrary, check), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: numRuns * Number(process.env.RUNS ?? 1),
  });

const AWKWARD = [
  'NA',
  '1',
  '2e5',
  '.',
  '-',
  'X',
  'id',
  'chr',
  'track',
  'track a=b',
  'browser x',
  'marks',
  'initP',
  'a b',
  'a 1',
  '1 2',
  'a,b',
  'a;b',
  ',',
  '#a',
  '"',
  "'a'",
  'sep=;',
  'label',
  '=1',
  'µ',
  '組',
];
const name = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc
    .string({ minLength: 1 })
    .map((text) => text.trim())
    .filter(Boolean),
);
const names = fc.uniqueArray(name, { minLength: 1, maxLength: 5 });
const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const count = fc.oneof(fc.nat(3), fc.nat(70_000), fc.nat(2 ** 31 - 1));
const color = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255));

/** Regions of 1 to 4 bins that do not touch. */
const bins = fc
  .tuple(
    fc.integer({ min: 1, max: 5000 }),
    fc.array(
      fc.tuple(
        fc.constantFrom('chr1', '2', 'X', 'track', 'HLA-A*01:01'),
        fc.nat(1e6),
        fc.integer({ min: 1, max: 4 }),
      ),
      { minLength: 1, maxLength: 8 },
    ),
  )
  .map(([size, parts]) =>
    binRegions(
      parts.map(([chrom, at, width], i) => ({
        chrom,
        start: i * 5e8 + at,
        end: i * 5e8 + at + width * size,
      })),
      size,
    ),
  );

const matrixOn = (rows) =>
  names.chain((marks) =>
    exactly(exactly(count, rows), marks.length).map((columns) => ({ ...matrixOf({ ...columns }), marks })),
  );

describe('write, then read', () => {
  it.each(['txt', 'txt.gz', 'csv', 'Rdata', 'rds'])('a matrix as .%s', (ending) =>
    holds(fc.integer({ min: 1, max: 50 }).chain(matrixOn), async (matrix) => {
      const path = await written(`a.${ending}`, (outputs, to) =>
        formats.writeCounts(outputs, to, matrix, { pool }),
      );
      expect(plain((await counts(path)).matrix)).toEqual(plain(matrix));
    }),
  );

  it.each(['txt', 'csv'])('a matrix with coordinates as .%s', (ending) =>
    holds(
      bins.chain((on) => fc.tuple(fc.constant(on), matrixOn(on.count))),
      async ([on, matrix]) => {
        const back = await counts(
          await written(`a.${ending}`, (outputs, to) =>
            formats.writeCounts(outputs, to, matrix, { pool, bins: on }),
          ),
        );
        expect([plain(back.matrix), back.bins]).toEqual([plain(matrix), on]);
      },
    ),
  );

  it('regions', () =>
    holds(bins, async (on) => {
      const regions = await formats.readRegions(
        await written('a.bed', (outputs, to) => formats.writeRegions(outputs, to, on.regions)),
        SILENT,
      );
      expect(formats.fitBins(regions, on.count, {})).toMatchObject(on);
    }));

  it('a model', () => {
    const positive = fc.double({ min: 1e-300, max: 1e9, noNaN: true });
    const shares = (length) =>
      exactly(positive, length).map((weights) => weights.map((weight) => weight / sum(weights)));
    const model = fc.tuple(names, fc.integer({ min: 1, max: 6 })).chain(([marks, nstates]) =>
      fc.record({
        marks: fc.constant(marks),
        emissions: exactly(
          fc.record({ r: fc.oneof(positive, fc.constant(Infinity)), means: exactly(positive, marks.length) }),
          nstates,
        ),
        transitions: exactly(shares(nstates), nstates),
        initial: fc.array(shares(nstates), { minLength: 1, maxLength: 3 }),
      }),
    );
    return holds(model, async (original) => {
      expect(
        formats.requireFullModel(await formats.readModel(fileWith(formats.formatModel(original))), ''),
      ).toEqual(original);
    });
  });

  it('a segmentation, with numbers or labels', () =>
    holds(
      fc.tuple(bins, names, fc.infiniteStream(fc.nat()), fc.boolean()),
      async ([on, words, numbers, isLabelled]) => {
        const labels = isLabelled ? words.map((word) => (/^\d+$/.test(word) ? `s${word}` : word)) : undefined;
        const segmentation = segmentBins(
          on,
          Uint8Array.from(range(on.count), () => numbers.next().value % words.length),
        );
        const colors = words.map((_, state) => [state, 0, 255]);
        const path = await written('a.bed', (outputs, to) =>
          formats.writeSegmentation(outputs, to, segmentation, { colors, labels }),
        );
        const rowsOf = ({ chroms, chrom, start, end, state }) =>
          range(state.length).map((i) => [chrom[i], start[i], end[i], state[i], chroms[chrom[i]]]);
        expect(
          rowsOf((await formats.readSegmentation(path, { nstates: words.length, labels })).segmentation),
        ).toEqual(rowsOf(segmentation).sort((a, b) => a[0] - b[0] || a[1] - b[1]));
      },
    ));

  it('colours', () =>
    holds(fc.array(color, { minLength: 1 }), async (colors) => {
      const path = await written('a.txt', (outputs, to) => formats.writeColors(outputs, to, colors));
      expect(await formats.readColors(path, colors.length)).toEqual(colors);
    }));

  it('labels', () =>
    holds(fc.array(name, { minLength: 1 }), async (labels) => {
      const path = await written('a.txt', (outputs, to) => formats.writeLabels(outputs, to, labels));
      expect(await formats.readLabels(path, labels.length)).toEqual(labels);
    }));
});

describe('file names from labels', () => {
  it('stay in their folder, and stay apart', () =>
    holds(
      fc.uniqueArray(
        fc.oneof(
          name,
          fc.constantFrom('..', '../a', 'a/b', 'a:b', 'a_b', '', '-rf', '組'.repeat(200)),
          fc.string({ unit: 'binary' }),
        ),
      ),
      async (labels) => {
        const safe = labels.map(safeFileName);
        expect(new Set(safe).size).toBe(labels.length);
        for (const part of safe)
          expect(!/^[.-]|^$|[/\\\s\0]|\.\./.test(part) && Buffer.byteLength(part) < 180, part).toBe(true);
      },
    ));

  it('leave an ordinary label as it is', () => {
    expect(['K562_rep1', 'H2A.Z', 'CD4+', 'día-3'].map(safeFileName)).toEqual([
      'K562_rep1',
      'H2A.Z',
      'CD4+',
      'día-3',
    ]);
  });
});
