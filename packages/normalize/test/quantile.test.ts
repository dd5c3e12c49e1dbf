import { toColumn } from '@epicseg/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { countDistribution, largestValue } from '../src/distribution.ts';
import { assignByRank } from '../src/quantile/ranks.ts';
import { quantileReference } from '../src/quantile/reference.ts';
import { columnFor, mergeReplicates } from '../src/quantile/replicates.ts';

const ascending = (values) => [...values].sort((a, b) => a - b);

function plainMedian(values) {
  const sorted = ascending(values);
  return Math.floor((sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2);
}

function normalize(samples, seed = 1) {
  const columns = samples.map(toColumn);
  const reference = quantileReference(columns.map(countDistribution));
  return columns.map((column) => {
    const into = columnFor(column, largestValue(reference));
    assignByRank({ column, reference, seed, into });
    return [...into];
  });
}

const count = fc.oneof({ arbitrary: fc.nat(4), weight: 8 }, fc.nat(70_000), fc.nat(2 ** 31 - 1));
const cohort = fc
  .integer({ min: 1, max: 30 })
  .chain((bins) =>
    fc.array(fc.array(count, { minLength: bins, maxLength: bins }), { minLength: 1, maxLength: 6 }),
  );

describe('quantile normalization', () => {
  it('gives every sample the median of the sorted samples, and never inverts two counts', () => {
    const property = fc.property(cohort, (samples) => {
      const sorted = samples.map(ascending);
      const reference = sorted[0].map((_, rank) => plainMedian(sorted.map((sample) => sample[rank])));
      normalize(samples).forEach((after, s) => {
        const order = [...after.keys()].sort((a, b) => samples[s][a] - samples[s][b] || after[a] - after[b]);
        expect(order.map((bin) => after[bin])).toEqual(reference);
      });
    });
    fc.assert(property, { seed: 1 });
  });

  it('makes every order of ties equally likely', () => {
    const seen = new Map();
    for (let seed = 0; seed < 1200; seed++) {
      const order = normalize(
        [
          [0, 0, 0, 0],
          [0, 2, 2, 4],
        ],
        seed,
      )[0].join('');
      seen.set(order, (seen.get(order) ?? 0) + 1);
    }
    expect(seen.size).toBe(12);
    for (const times of seen.values()) expect(Math.abs(times - 100)).toBeLessThan(40);
  });

  it('breaks the ties of different samples independently, wherever they stand in the cohort', () => {
    const flat = (last) => [...Array(3999).fill(0), last];
    const split = Array.from({ length: 4000 }, (_, bin) => 2 * (bin % 2));
    const [a, b] = normalize([flat(1), flat(2), split, split]);
    expect(a.filter((value, bin) => value === b[bin]).length / 4000).toBeCloseTo(0.5, 1);
    expect(normalize([split, flat(2), split, flat(1)])[3]).toEqual(a);
  });

  it('merges replicates by the integer median of their normalized counts', () => {
    const property = fc.property(cohort, (samples) => {
      const normalized = normalize(samples);
      const expected = samples[0].map((_, bin) => plainMedian(normalized.map((sample) => sample[bin])));
      expect([...mergeReplicates(samples.map(toColumn), 1)]).toEqual(expected);
    });
    fc.assert(property, { seed: 2 });
  });
});
