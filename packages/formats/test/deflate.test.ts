import { gunzipSync, gzipSync } from 'node:zlib';
import { range } from '@epicseg/core';
import { TAB } from '@epicseg/io';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { generator } from '../../../scripts/simulate/random.ts';
import { formatPlainRows, packPlainRows } from '../src/counts/kernel.ts';
import { huffmanCodes } from '../src/deflate/huffman.ts';
import { formatPosteriorRows } from '../src/posteriors/format-rows.ts';
import { packPosteriorRows } from '../src/posteriors/pack-rows.ts';

const [scratch, into] = [new Uint8Array(1 << 24), new Uint8Array(1 << 24)];

/** Block by block, as tabix reads it. zlib checks each one's CRC-32 and length. */
function unpack(packed) {
  const [bytes, parts] = [Buffer.from(packed), []];
  for (let at = 0, end; at < bytes.length; at = end) {
    end = at + bytes.readUInt16LE(at + 16) + 1;
    parts.push(gunzipSync(bytes.subarray(at, end), { maxOutputLength: 0xff00 }));
  }
  return Buffer.concat(parts);
}

it('Huffman codes are complete, and no longer than allowed', () => {
  const lengths = huffmanCodes(
    range(30).map((i) => 2 ** i),
    15,
  ).map(({ length }) => length);
  expect(Math.max(...lengths)).toBeLessThanOrEqual(15);
  expect(lengths.reduce((total, length) => total + 2 ** -length, 0)).toBe(1);
});

describe('packed counts', () => {
  function pack(columns, separator = TAB) {
    const text = Buffer.from(formatPlainRows(columns, separator));
    const packed = packPlainRows(columns, separator, into);
    expect(unpack(packed).equals(text)).toBe(true);
    return packed.length / gzipSync(text, { level: 1 }).length;
  }

  it('are the plain text, for any shape and depth', () => {
    const [marks, counts] = [
      fc.constantFrom(1, 2, 3, 8, 33, 1000),
      fc.constantFrom(1, 7, 1300, 40_000, 200_000),
    ];
    const [largest, share] = [fc.constantFrom(0, 1, 12, 300, 65_535), fc.constantFrom(0.001, 0.3, 1)];
    const check = (marks, counts, largest, share, separator, seed) => {
      const { below, uniform } = generator(seed);
      const draw = () => (uniform() < share ? below(largest + 1) : 0);
      pack(
        range(marks).map(() => new Uint16Array(Math.ceil(counts / marks)).map(draw)),
        separator,
      );
    };
    fc.assert(fc.property(marks, counts, largest, share, fc.constantFrom(TAB, 0x2c), fc.nat(), check), {
      numRuns: 80,
    });
  });

  it.each([0, 0.02, 1, 3, 40])(
    "are about as small as zlib's fastest, or smaller, at a depth of %d",
    (depth) => {
      const { poisson } = generator(1);
      expect(pack(range(8).map(() => new Uint16Array(40_000).map(() => poisson(depth))))).toBeLessThan(1.1);
    },
  );
});

describe('packed posteriors', () => {
  function expectPlainText(posteriors, nstates, coordinates) {
    const text = formatPosteriorRows({ rows: { posteriors, nstates, coordinates, gzip: false }, scratch });
    expect(unpack(packPosteriorRows(posteriors, nstates, coordinates, into)).equals(text)).toBe(true);
  }
  const oneRegion = (rows, prefix = 'chr1\t') => ({ binSize: 200, spans: [{ prefix, start: 0, rows }] });

  it('are rounded as in the plain text, at every step', () => {
    const edges = range(100_001).flatMap((step) =>
      [1 - 1e-7, 1, 1 + 1e-7].map((by) => ((step + 0.5) / 1e5) * by),
    );
    expectPlainText(Float32Array.from(edges), 3, oneRegion(100_001));
  });

  it('are the plain text, for any states and regions', () => {
    const span = fc.record({
      prefix: fc.constantFrom('1\t', 'chr1\t', 'chr2\t', `${'é'.repeat(200)}\t`),
      start: fc.constantFrom(0, 800, 9_999_000, 99_999_000, 999_999_000, 4_290_000_000),
      rows: fc.constantFrom(1, 2, 30, 900),
    });
    const check = (spans, nstates, binSize, changing, seed) => {
      const { below, uniform } = generator(seed);
      const posteriors = new Float32Array(nstates * spans.reduce((total, { rows }) => total + rows, 0));
      for (let i = 0; i < posteriors.length; i++)
        posteriors[i] =
          uniform() < changing ? [0, 1, 0.5, uniform() ** 9][below(4)] : (posteriors[i - nstates] ?? 0);
      expectPlainText(posteriors, nstates, { spans, binSize });
    };
    const shape = [
      fc.constantFrom(1, 2, 15, 131, 250),
      fc.constantFrom(1, 200, 147),
      fc.constantFrom(0, 0.01, 1),
    ];
    fc.assert(fc.property(fc.array(span, { minLength: 1, maxLength: 5 }), ...shape, fc.nat(), check), {
      numRuns: 200,
    });
  });

  it('leave the rest to the plain version', () => {
    const format = (posterior, prefix?) =>
      formatPosteriorRows({
        rows: {
          posteriors: Float32Array.of(posterior),
          nstates: 1,
          coordinates: oneRegion(1, prefix),
          gzip: true,
        },
        scratch,
      });
    expect(() => format(NaN)).toThrow('a posterior is NaN');
    expect(() => format(-0.1)).toThrow('a posterior is -0.1');
    const name = 'x'.repeat(70_000);
    expect(unpack(format(0.25, `${name}\t`)).toString()).toBe(`${name}\t0\t200\t0.25\n`);
  });
});
