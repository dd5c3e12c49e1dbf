import { range } from '@epicseg/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { AnnotationTally, countOverlapping, EnrichmentTally } from '../src/index.ts';
import { anySegments, baseByBase, featuresOf, STATES, trackOf } from './support.ts';

const anyFeatures = fc.array(
  fc
    .tuple(
      fc.constantFrom('a', 'b', 'c'),
      fc.nat(90),
      fc.integer({ min: 1, max: 30 }),
      fc.constantFrom('+', '-'),
    )
    .map(([chrom, start, width, strand]) => [chrom, start, start + width, strand]),
  { maxLength: 12 },
);
const anySamples = fc.array(anySegments, { minLength: 1, maxLength: 3 });
const BIN = 3;

function tallyOf(Tally, features, samples, nstates = STATES) {
  const tally = new Tally(featuresOf(features), nstates, BIN);
  for (const rows of samples) tally.add(trackOf(rows));
  return tally.result();
}

const shareOf = (states, state) => states.filter((other) => other === state).length / states.length;
const near = (values) => values.map((value) => (Number.isNaN(value) ? NaN : expect.closeTo(value, 9)));

describe('enrichment, against counting base by base', () => {
  it('in the annotation', () => {
    const property = fc.property(anyFeatures, anySamples, (features, samples) => {
      const annotated = baseByBase(features);
      const bases = samples.flatMap((rows) => [...baseByBase(rows)]);
      const all = bases.map(([, state]) => state);
      const inside = bases.filter(([base]) => annotated.has(base)).map(([, state]) => state);
      const { overlap } = tallyOf(EnrichmentTally, features, samples);
      expect(overlap.share).toBeCloseTo(inside.length / all.length, 12);
      expect(overlap.enrichment).toEqual(
        near(range(STATES).map((k) => shareOf(inside, k) / shareOf(all, k))),
      );
    });
    fc.assert(property, { seed: 1 });
  });

  it.each(['starts', 'ends'])('around %s', (anchor) => {
    const property = fc.property(anyFeatures, anySamples, (features, samples) => {
      const maps = samples.map(baseByBase);
      const all = maps.flatMap((map) => [...map.values()]);
      const { offsets, enrichment } = tallyOf(EnrichmentTally, features, samples)[anchor];
      expect(offsets).toEqual(range(21).map((i) => (i - 10) * BIN));
      const statesAt = offsets.map((offset) =>
        features
          .map(([chrom, start, end, strand]) => {
            const [first, last] = strand === '+' ? [start, end - 1] : [end - 1, start];
            const base = (anchor === 'starts' ? first : last) + (strand === '+' ? offset : -offset);
            return `${chrom}:${Math.trunc(base / BIN) === 0 ? Math.max(0, base) : base}`;
          })
          .flatMap((base) => maps.flatMap((map) => map.get(base) ?? [])),
      );
      expect(enrichment).toEqual(
        range(STATES).map((k) => near(statesAt.map((states) => shareOf(states, k) / shareOf(all, k)))),
      );
    });
    fc.assert(property, { seed: 2 });
  });

  it('counts the features that overlap', () => {
    const property = fc.property(anyFeatures, anySegments, (features, rows) => {
      const covered = baseByBase(rows);
      const hits = features.filter((feature) =>
        [...baseByBase([feature]).keys()].some((base) => covered.has(base)),
      );
      expect(countOverlapping(featuresOf(features), trackOf(rows))).toBe(hits.length);
    });
    fc.assert(property, { seed: 3 });
  });

  it('counts both of two overlapping regions', () => {
    const rows = [
      ['a', 0, 100, 0],
      ['a', 10, 20, 1],
      ['a', 20, 60, 0],
    ];
    expect(tallyOf(EnrichmentTally, [['a', 50, 70, '+']], [rows], 2).overlap.bases).toEqual([30, 0]);
  });
});

describe('the profile', () => {
  const rows = [
    ['a', 0, 10_010, 0],
    ['a', 10_010, 30_000, 1],
  ];
  const profileOf = (...features) => tallyOf(AnnotationTally, features, [rows], 2).profile;
  const offsetsOf = (counts) =>
    [counts.findIndex(Boolean), counts.findLastIndex(Boolean)].map((i) => i - 4999);

  it('reads a minus-strand feature from its right end', () => {
    expect(offsetsOf(profileOf(['a', 10_000, 10_040, '+']).counts[0])).toEqual([-4999, 10]);
    expect(offsetsOf(profileOf(['a', 10_000, 10_040, '-']).counts[0])).toEqual([31, 5040]);
  });

  it('rounds a median width of one half to the even side', () => {
    expect(profileOf(['a', 0, 2, '+'], ['a', 0, 3, '+']).width).toBe(2);
    expect(profileOf(['a', 0, 3, '+'], ['a', 0, 4, '+']).width).toBe(4);
  });

  it('stays small for features as wide as chromosomes', () => {
    expect(profileOf(['a', 0, 2e8, '+']).counts[0]).toHaveLength(510_000);
  });
});
