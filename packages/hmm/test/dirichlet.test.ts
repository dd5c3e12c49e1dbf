// Training and judging the family whose marks vary apart.
import { range, sum } from '@epicseg/core';
import { FAMILIES } from '@epicseg/emissions';
import { describe, expect, it } from 'vitest';
import { inMemory } from '../src/data/observations.ts';
import { baumWelch } from '../src/fit/baum-welch.ts';
import { evidenceAbout } from '../src/fit/evidence.ts';
import { expect as expectation } from '../src/fit/expectation.ts';
import { confusedPairs } from '../src/fit/overlaps.ts';
import { onThisThread as execute } from '../src/pass/pass.ts';
import { criterion, DISPUTE } from '../src/search/criterion.ts';
import { rankMerges } from '../src/search/merge.ts';
import {
  drawBins,
  extended,
  largestDifference,
  observed,
  randomModel,
  seeded,
  withoutMark,
} from './support/cases.ts';
import { forwardBackward, pathLogProbability } from './support/oracle.ts';

const family = FAMILIES.dirichlet;
const MEANS = [
  [90, 8, 30],
  [1, 6, 1],
  [0.5, 0.5, 0.5],
];
const PLAIN = {
  marks: ['a', 'b', 'c'],
  emissions: MEANS.map((means) => ({ r: 4, means })),
  transitions: [
    [0.8, 0.1, 0.1],
    [0.02, 0.9, 0.08],
    [0.02, 0.03, 0.95],
  ],
  initial: [[0.2, 0.3, 0.5]],
};
const law = (noise, clumping, means) => 1 / (noise + clumping / sum(means));
const CLUMPED = {
  ...PLAIN,
  emissions: MEANS.map((means) => ({ r: law(0.2, 0.6, means), means, concentration: law(0.1, 0.9, means) })),
};
const START = {
  ...PLAIN,
  emissions: MEANS.map((means) => family.stateWith(means.map((mean) => mean / 2 + 0.7))),
};

const fit = async (...samples) =>
  (
    await baumWelch(START, inMemory(samples.map((bins) => observed([bins]))), {
      execute,
      family,
      maxiter: 100,
    })
  ).model;
const statisticsOf = (model, bins) =>
  expectation(model, inMemory([observed([bins])]), { execute, family, precision: 'double', overlaps: true });
const errorIn = (field, model, truth) =>
  largestDifference(
    ...[model, truth].map(({ emissions }) => emissions.map((emission) => emission[field])),
    Math.abs,
  );

describe('training', () => {
  it('finds the means and both laws, with a control and a missing mark', async () => {
    const random = seeded(1);
    const model = await fit(
      drawBins(random, CLUMPED, 30_000, (t) => [8, 8, 10, 7][(t >> 9) % 4]),
      withoutMark(drawBins(random, CLUMPED, 30_000), 2),
    );
    expect(errorIn('means', model, CLUMPED)).toBeLessThan(0.05);
    expect(errorIn('r', model, CLUMPED)).toBeLessThan(0.08);
    expect(errorIn('concentration', model, CLUMPED)).toBeLessThan(0.08);
  });

  it('ends where no change of a law raises the likelihood', async () => {
    const bins = drawBins(seeded(2), CLUMPED, 20_000);
    const model = await fit(bins);
    const { logLikelihood } = await statisticsOf(model, bins);
    for (const field of ['r', 'concentration']) {
      for (const change of [-0.004, 0.004]) {
        for (const perRead of [false, true]) {
          const emissions = model.emissions.map((emission) => ({
            ...emission,
            [field]: 1 / (1 / emission[field] + change * (perRead ? 5 / sum(emission.means) : 1)),
          }));
          expect((await statisticsOf({ ...model, emissions }, bins)).logLikelihood).toBeLessThan(
            logLikelihood,
          );
        }
      }
    }
  });

  it('falls back to the negative multinomial where that is true', async () => {
    const bins = drawBins(seeded(3), PLAIN, 40_000);
    const model = await fit(bins);
    expect(errorIn('r', model, PLAIN)).toBeLessThan(0.08);
    // The shares' variance is (A + n) / (A + 1) times the multinomial's.
    for (const { means, concentration } of model.emissions)
      expect((concentration + sum(means)) / (concentration + 1)).toBeLessThan(1.03);
    const { total, shares } = await evidenceAbout(model, [observed([bins])], execute);
    expect(Math.min(total, shares)).toBeGreaterThan(0.95);
  });
});

describe('the weights on the evidence', () => {
  const oneState = {
    marks: ['a', 'b'],
    emissions: [{ r: 2, means: [4, 9] }],
    transitions: [[1]],
    initial: [[1]],
  };
  const weights = async (sequences) => await evidenceAbout(oneState, [observed(sequences)], execute);
  const bins = drawBins(seeded(4), oneState, 30_000);

  it('tend to a half where every bin is there twice', async () => {
    // ρ(1) = 1/2, and ρ is 0 beyond: 1 / (2 - 1/L).
    expect(await weights([bins.flatMap((bin) => [bin, bin])])).toEqual({
      total: expect.closeTo(1 / (2 - 1 / 4), 1.7),
      shares: expect.closeTo(1 / (2 - 1 / 12), 1.7),
    });
  });

  it('take no two sequences for neighbours, and no control for likeness', async () => {
    expect(await weights(bins.slice(0, 3000).flatMap((bin) => [[bin], [bin]]))).toEqual({
      total: 1,
      shares: 1,
    });
    const gained = drawBins(seeded(5), oneState, 30_000, (t) => [4, 14][(t >> 9) % 2]);
    expect((await weights([gained])).shares).toBeGreaterThan(0.95);
    expect((await weights([gained.map(({ counts }) => ({ counts }))])).shares).toBeLessThan(0.3);
  });

  it('pass over a mark without reads', async () => {
    const doubled = bins.flatMap(({ counts: [a] }) => [{ counts: [a, 0] }, { counts: [a, 0] }]);
    expect((await weights([doubled])).total).toBeCloseTo(1 / (2 - 1 / 4), 1.7);
  });
});

it('has a criterion that weighs the entropy, and charges for the bins on which two draws of the path disagree', async () => {
  const random = seeded(2);
  const model = extended(randomModel(random, 2, 3, { stay: 0.5 }), (k) => 2 + k, { total: 0.7, shares: 0.4 });
  const bins = withoutMark(
    drawBins(random, model, 6, (t) => 6 + t),
    2,
  );
  const { logLikelihood } = forwardBackward(model, model.initial[0], bins);
  const paths = range(64).map((code) => range(6).map((t) => (code >> t) & 1));
  const logs = paths.map((path) => pathLogProbability(model, model.initial[0], bins, path));
  const mean = (value) => sum(paths.map((path, i) => value(path, i) * Math.exp(logs[i] - logLikelihood)));
  const disputed = mean((one) => mean((other) => one.filter((k, t) => k !== other[t]).length));
  expect(disputed).toBeGreaterThan(0.1);
  expect(criterion(model, await statisticsOf(model, bins), family)).toBeCloseTo(
    logLikelihood -
      0.7 * mean((_, i) => logLikelihood - logs[i]) -
      DISPUTE * disputed -
      (8 / 2) * Math.log(6),
    7,
  );
});

it('names two near copies of a state, and would merge them first', async () => {
  const bins = drawBins(seeded(6), CLUMPED, 10_000);
  expect(confusedPairs((await statisticsOf(CLUMPED, bins)).overlaps)).toEqual([]);
  const split = (row) => [row[0], row[1] / 2, row[2], row[1] / 2];
  const model = {
    ...CLUMPED,
    emissions: [...CLUMPED.emissions, { ...CLUMPED.emissions[1], means: [1, 6.5, 1] }],
    transitions: [...CLUMPED.transitions, CLUMPED.transitions[1]].map(split),
    initial: CLUMPED.initial.map(split),
  };
  const statistics = await statisticsOf(model, bins);
  expect(confusedPairs(statistics.overlaps)).toEqual([{ states: [1, 3], share: expect.closeTo(0.5, 1) }]);
  expect(rankMerges(model, statistics, family)[0]).toEqual([1, 3]);
});
