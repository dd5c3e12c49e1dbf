import { Random, range } from '@epicseg/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compareModels, compareSegmentations, forEachDifference, SampleComparison } from '../src/index.ts';
import { matchBySimilarity } from '../src/comparison/matching.ts';
import { anySegments, baseByBase, modelOf, STATES, trackOf } from './support.ts';

const named = (rows, states = range(STATES).map(String)) => ({ track: trackOf(rows), states });
const bins = (states, size = 1) =>
  [...states].map((state, i) => ['a', i * size, (i + 1) * size, Number(state)]);
const pairsOf = ({ matches }) => matches.map(({ first, second }) => [first, second]);

describe('two segmentations', () => {
  it('have the changes that counting base by base gives', () => {
    const property = fc.property(anySegments, anySegments, (a, b) => {
      const expected = range(STATES).map(() => range(STATES).fill(0));
      const other = baseByBase(b);
      for (const [base, state] of baseByBase(a)) if (other.has(base)) expected[state][other.get(base)]++;
      expect(compareSegmentations(named(a), named(b), 'name').changes).toEqual(expected);
    });
    fc.assert(property, { seed: 1 });
  });

  it('have the textbook kappa and adjusted Rand index', () => {
    const { agreement } = compareSegmentations(named(bins('000111')), named(bins('001122')), 'name');
    expect(agreement).toEqual({
      bases: 6,
      same: 0.5,
      kappa: expect.closeTo(0.25),
      adjustedRand: expect.closeTo(8 / 33),
    });
  });

  it('agree wholly when only the numbering differs', () => {
    const result = compareSegmentations(named(bins('0011123')), named(bins('2200031')), 'overlap');
    expect(result.matches.map(({ second }) => second)).toEqual([2, 0, 3, 1]);
    expect(result.agreement).toMatchObject({ same: 1, kappa: 1, adjustedRand: 1 });
  });

  it('leave a state unmatched rather than pair it with one that it never meets', () => {
    const states = ['x', 'y', 'z'];
    const result = compareSegmentations(
      named(bins('0001222'), states),
      named(bins('0000112'), states),
      'overlap',
    );
    expect(pairsOf(result)).toEqual([
      [0, 0],
      [1, null],
      [2, 1],
      [null, 2],
    ]);
    expect(result.agreement.same).toBeCloseTo(5 / 7);
  });
});

it('finds exactly the bases on which any of several segmentations differ, in the fewest regions', () => {
  const property = fc.property(fc.array(anySegments, { minLength: 2, maxLength: 4 }), (samples) => {
    const maps = samples.map(baseByBase);
    const expected = [...maps[0].keys()]
      .map((base) => [base, maps.map((map) => map.get(base))])
      .filter(([, states]) => !states.includes(undefined) && new Set(states).size > 1);
    const found = [];
    const identity = samples.map(() => range(STATES));
    forEachDifference(samples.map(trackOf), identity, (chrom, start, end, states) => {
      expect([chrom, start, [...states]]).not.toEqual(found.at(-1)?.toSpliced(1, 1));
      found.push([chrom, start, end, [...states]]);
    });
    expect(baseByBase(found)).toEqual(new Map(expected));
  });
  fc.assert(property, { seed: 2 });
});

describe('the samples of one run', () => {
  const exactly = (a, b) => compareSegmentations(named(a), named(b), 'name').agreement.same;

  function pairwise([first, ...others], binSize) {
    const comparison = new SampleComparison(trackOf(first), STATES, binSize);
    for (const rows of others) comparison.add(trackOf(rows));
    return comparison.pairwise();
  }

  it('are compared exactly while they are small', () => {
    const samples = ['001122', '001123', '301023', '333333'].map((states) => bins(states, 200));
    expect(pairwise(samples, 200)).toEqual({
      same: samples.map((a) => samples.map((b) => exactly(a, b))),
      sampledBins: null,
    });
  });

  it('are compared at fewer bins as they grow, with nearly the same result', () => {
    const random = new Random(1);
    const shared = range(3000).map(() => random.below(STATES));
    const redrawn = (share) =>
      shared.map((state) => (random.uniform() < share ? random.below(STATES) : state));
    const samples = range(6).map((i) => bins(redrawn(i / 6), 1001));
    const { same, sampledBins } = pairwise(samples, 1);
    expect(sampledBins).toBeGreaterThan(100_000);
    expect(sampledBins * samples.length).toBeLessThan(6e6);
    expect(same).toEqual(samples.map((a) => samples.map((b) => expect.closeTo(exactly(a, b), 3))));
    expect(same[0][5]).toBe(exactly(samples[0], samples[5]));
  });
});

it('matches the states of two models whatever their order, their depth and the order of their marks', () => {
  const [promoter, gene, quiet, both] = [[50, 1], [1, 9], [1, 1], [40, 9]]; // prettier-ignore
  const first = modelOf(['a', 'b'], [promoter, gene, quiet, both], [0.05, 0.2, 0.7, 0.05]);
  const means = [quiet, [0.01, 0.01], promoter, gene].map(([a, b]) => [b / 7, 3, a * 20]);
  const second = modelOf(['b', 'c', 'a'], means, [0.7, 0.1, 0.05, 0.15]);
  expect(pairsOf(compareModels(first, second, ['a', 'b']))).toEqual([
    [0, 2],
    [1, 3],
    [2, 0],
    [3, null],
    [null, 1],
  ]);
});

it('keeps a near-perfect pair of states together', () => {
  const similarity = [[0.95, 0.5], [0.5, 0]]; // prettier-ignore
  expect(matchBySimilarity(similarity, 0.1).matches[0].second).toBe(0);
});
