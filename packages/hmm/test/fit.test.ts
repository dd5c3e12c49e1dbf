import { range, sum } from '@epicseg/core';
import { FAMILIES } from '@epicseg/emissions';
import { describe, expect, it } from 'vitest';
import { inMemory } from '../src/data/observations.ts';
import { baumWelch } from '../src/fit/baum-welch.ts';
import { expect as expectation } from '../src/fit/expectation.ts';
import { onThisThread as execute } from '../src/pass/pass.ts';
import { criterion } from '../src/search/criterion.ts';
import { drawBins, largestDifference, observed, randomModel, seeded, withoutMark } from './support/cases.ts';
import { forwardBackward, pathLogProbability } from './support/oracle.ts';

const TRUE_MODEL = {
  marks: ['a', 'b', 'c'],
  emissions: [
    [20, 2, 8],
    [1, 6, 1],
    [0.5, 0.5, 0.5],
  ].map((means) => ({ r: 4, means })),
  transitions: [
    [0.8, 0.1, 0.1],
    [0.02, 0.9, 0.08],
    [0.02, 0.03, 0.95],
  ],
  initial: [[0.2, 0.3, 0.5]],
};
const withEmissions = (model, change) => ({ ...model, emissions: model.emissions.map(change) });
const START = withEmissions(TRUE_MODEL, ({ means }) => ({
  r: 1,
  means: means.map((mean) => mean / 2 + 0.7),
}));
const relative = (a, b) => largestDifference(a, b, Math.abs);
const meansOf = (model) => model.emissions.map(({ means }) => means);

describe('Baum-Welch', () => {
  const random = seeded(1);
  const gained = drawBins(random, TRUE_MODEL, 30_000, (t) => [8, 8, 12, 15, 4][(t >> 9) % 5]);
  const lacking = withoutMark(drawBins(random, TRUE_MODEL, 30_000), 0);
  const datasets = inMemory([observed([gained]), observed([lacking])]);

  it.each(['dep', 'indep', 'pois'])(
    'climbs to a maximum with a control and a missing mark (%s)',
    async (nbtype) => {
      const start = nbtype === 'pois' ? withEmissions(START, ({ means }) => ({ r: Infinity, means })) : START;
      const {
        model,
        converged,
        trace: curve,
      } = await baumWelch(start, datasets, {
        execute,
        family: FAMILIES[nbtype],
        maxiter: 200,
      });
      expect(converged).toBe(true);
      expect(Math.min(...curve.slice(1).map((value, i) => value - curve[i]))).toBeGreaterThan(-2e-7);

      const likelihood = async (tried) =>
        (await expectation(tried, datasets, { execute, family: FAMILIES[nbtype], precision: 'double' }))
          .logLikelihood;
      const best = await likelihood(model);
      for (const factor of [0.997, 1.003]) {
        for (const cell of range(9)) {
          const moved = withEmissions(model, ({ r, means }, k) => ({
            r,
            means: means.map((mean, m) => (k * 3 + m === cell ? mean * factor : mean)),
          }));
          expect(await likelihood(moved)).toBeLessThan(best);
        }
      }
      if (nbtype === 'pois') return;
      expect(relative(meansOf(model), meansOf(TRUE_MODEL))).toBeLessThan(0.05);
      expect(
        relative(
          model.emissions.map(({ r }) => r),
          [4, 4, 4],
        ),
      ).toBeLessThan(0.08);
    },
  );

  it('keeps a valid model when nothing uses a state', async () => {
    const start = withEmissions(START, (emission, k) =>
      k === 0 ? { r: 1e5, means: [5000, 5000, 5000] } : emission,
    );
    const { model } = await baumWelch(start, datasets, { execute, family: FAMILIES.indep, maxiter: 5 });
    expect(model.emissions[0]).toEqual(start.emissions[0]);
    for (const row of [...model.transitions, ...model.initial]) expect(sum(row)).toBeCloseTo(1, 12);
  });

  it('finds next to no dispersion in counts that vary less than Poisson', async () => {
    const even = inMemory([observed([range(500).map((t) => ({ counts: [5 + (t % 2)] }))])]);
    const start = { marks: ['a'], emissions: [{ r: 1, means: [1] }], transitions: [[1]], initial: [[1]] };
    const [{ r, means }] = (await baumWelch(start, even, { execute, family: FAMILIES.dep, maxiter: 9 })).model
      .emissions;
    expect(means[0]).toBeCloseTo(5.5, 9);
    expect(r).toBeGreaterThan(1e5);
  });
});

it("the search's criterion is the expected log-probability of counts and path, less Schwarz's charge", async () => {
  const random = seeded(2);
  const model = randomModel(random, 2, 3, { stay: 0.5 });
  const bins = withoutMark(
    drawBins(random, model, 8, (t) => 6 + t),
    2,
  );
  const { logLikelihood } = forwardBackward(model, model.initial[0], bins);
  const logs = range(256).map((code) =>
    pathLogProbability(
      model,
      model.initial[0],
      bins,
      range(8).map((t) => (code >> t) & 1),
    ),
  );
  const expected = sum(logs.map((log) => log * Math.exp(log - logLikelihood)));
  const statistics = await expectation(model, inMemory([observed([bins])]), {
    execute,
    family: FAMILIES.dep,
    precision: 'double',
  });
  expect(criterion(model, statistics, FAMILIES.dep)).toBeCloseTo(expected - (8 / 2) * Math.log(8), 7);
});
