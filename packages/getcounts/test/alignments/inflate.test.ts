import { readFileSync } from 'node:fs';
import { constants } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '@epicseg/core';
import { bgzf } from '../../../../scripts/fixtures/bam-writer.ts';
import { data, describeWith } from '../../../core/test/support/index.ts';
import { findBlocks } from '../../src/alignments/bam/blocks.ts';
import { inflateWithKernel, inflateWithZlib, MOST_BLOCKS } from '../../src/alignments/bam/inflate.ts';

function* batches(file) {
  for (let rest = file; rest.length > 0;) {
    const blocks = findBlocks(rest, rest.length, MOST_BLOCKS);
    yield [rest.subarray(0, blocks.at(-1).end), blocks];
    rest = rest.subarray(blocks.at(-1).end);
  }
}

/** Skewed literals, which get codes of every length, between matches of every length and distance. */
function content(seed, size) {
  const random = new Random(seed);
  const [bytes, matchShare, skew] = [Buffer.alloc(size), random.uniform() ** 3, 1 + random.below(30)];
  for (let at = 0; at < size;) {
    if (at === 0 || random.uniform() > matchShare) bytes[at++] = -skew * Math.log(1 - random.uniform());
    else {
      const distance = Math.ceil(Math.min(at, 32_768) ** random.uniform());
      for (let left = 300 ** random.uniform(); left > 0 && at < size; left--, at++)
        bytes[at] = bytes[at - distance];
    }
  }
  return bytes;
}

describe('the inflating kernel', () => {
  it('undoes every level and strategy of zlib, without its help', () => {
    const { Z_DEFAULT_STRATEGY, Z_FIXED, Z_HUFFMAN_ONLY, Z_RLE } = constants;
    const options = fc.record({
      level: fc.nat(9),
      memLevel: fc.integer({ min: 2, max: 9 }),
      strategy: fc.constantFrom(Z_DEFAULT_STRATEGY, Z_DEFAULT_STRATEGY, Z_FIXED, Z_HUFFMAN_ONLY, Z_RLE),
      blockSize: fc.constantFrom(700, 9000, 60_000),
    });
    const property = fc.property(fc.nat(), fc.nat(250_000), options, (seed, size, options) => {
      const original = content(seed, size);
      const pieces = Array.from(batches(bgzf(original, options)), (batch) =>
        Buffer.from(inflateWithKernel(...batch)),
      );
      return Buffer.concat(pieces).equals(original);
    });
    fc.assert(property, { seed: 1, numRuns: 120 });
  });

  // The kernel shortens blocks of over 4,800 bytes before zlib sums them.
  it.each([1, 4799, 4800, 4801, 4803, 4804, 4816, 7121, 9599, 9600, 9601, 0xffff, 0x10000])(
    "passes a block of %i bytes by zlib's checksum alone",
    (size) => {
      const original = content(size, size);
      const [[bytes, [block]]] = batches(bgzf(original, { blockSize: size }));
      expect(inflateWithKernel(bytes, [block]).equals(original)).toBe(true);
      expect(inflateWithKernel(bytes, [{ ...block, crc: (block.crc ^ 1) >>> 0 }])).toBeUndefined();
    },
  );

  it('notices a changed bit in any byte of a stored block', () => {
    const [[bytes, [block]]] = batches(bgzf(content(1, 10_007), { level: 0 }));
    expect(inflateWithKernel(bytes, [block])).toHaveLength(10_007);
    for (let at = block.end - 8 - 10_007; at < block.end - 8; at++) {
      bytes[at] ^= 1 << (at % 8);
      expect(inflateWithKernel(bytes, [block])).toBeUndefined();
      bytes[at] ^= 1 << (at % 8);
    }
  });

  it('gives damaged blocks up, or inflates them rightly, and works on afterwards', () => {
    const original = content(5, 30_000);
    const file = bgzf(original, { blockSize: 6000 });
    const blocks = findBlocks(file, file.length, MOST_BLOCKS);
    const random = new Random(1);
    let givenUp = 0;
    for (let trial = 0; trial < 2000; trial++) {
      const damaged = Buffer.from(file);
      const { start, end } = blocks[random.below(5)];
      // Half of the damage falls on the tables of codes.
      damaged[start + 18 + random.below(trial % 2 ? 60 : end - start - 26)] ^= 1 + random.below(255);
      const inflated = inflateWithKernel(damaged, blocks);
      if (inflated) expect(inflated.equals(original)).toBe(true);
      else givenUp++;
    }
    expect(givenUp).toBeGreaterThan(1900);
    expect(inflateWithKernel(file, blocks).equals(original)).toBe(true);
  });
});

describeWith(['data'], 'the inflating kernel on real files', () => {
  it.each(['cuttag/C_H3K4me3_1.bam', 'formats/bam-js/ecoli_nanopore.bam', 'chr21/H3K4me3.bam'])(
    'agrees with zlib on %s',
    (name) => {
      for (const batch of batches(readFileSync(data(name))))
        expect(inflateWithKernel(...batch).equals(inflateWithZlib(...batch))).toBe(true);
    },
  );
});
