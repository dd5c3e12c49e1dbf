import { Pool, range, sum } from '@epicseg/core';
import { FAMILIES, stateWeights } from '@epicseg/emissions';
import { afterAll, describe, expect, it } from 'vitest';
import { inMemory } from '../src/data/observations.ts';
import { expect as expectation } from '../src/fit/expectation.ts';
import { onPool, onThisThread } from '../src/pass/pass.ts';
import { LIKELY } from '../src/pass/pruned.ts';
import { joinWeighted } from '../src/search/samples.ts';
import {
  drawBins,
  extended,
  largestDifference,
  observed,
  randomModel,
  seeded,
  withoutMark,
} from './support/cases.ts';
import { logEmission } from './support/oracle.ts';

const pools = [new Pool(1), new Pool(3)];
afterAll(() => Promise.all(pools.map((pool) => pool.close())));

const modelOf = (random, states, marks) =>
  extended(randomModel(random, states, marks), (k) => [3, 40][k % 2]);
const statisticsOf = (model, datasets, precision, execute = onThisThread) =>
  expectation(model, inMemory(datasets), { execute, family: FAMILIES.dirichlet, precision, overlaps: true });
const relative = (got, wanted) => largestDifference(got, wanted, (x) => 1 + Math.abs(x));
const scaled = (values) => values.map((value) => value / sum(values));

/** The recursions at the head of kernel/pruned.ts, as they are written. */
function plainPruned(model, sequences) {
  const states = range(model.emissions.length);
  const A = model.transitions;
  const square = () => states.map(() => states.map(() => 0));
  const counts = states.map(() => model.marks.map(() => 0));
  const result = { logLikelihood: 0, transitions: square(), overlaps: square(), counts };
  for (const bins of sequences) {
    const [alphas, predictions] = [[], []];
    bins.forEach((bin, t) => {
      const before = alphas[t - 1];
      const arriving = (k) =>
        sum(states.map((i) => (i === k || before[i] > LIKELY.forward ? before[i] * A[i][k] : 0)));
      predictions.push(t === 0 ? model.initial[0] : states.map(arriving));
      const logs = model.emissions.map((emission) => logEmission(emission, bin));
      const top = Math.max(...logs);
      const joint = logs.map((log, k) => Math.exp(log - top) * predictions[t][k]);
      result.logLikelihood += top + Math.log(sum(joint));
      alphas.push(scaled(joint));
    });
    let gamma = alphas.at(-1);
    for (let t = bins.length - 1; t >= 0; t--) {
      const kept = states.filter((k) => gamma[k] > LIKELY.posterior);
      const among = scaled(states.map((k) => (kept.includes(k) ? gamma[k] : 0)));
      for (const k of kept) {
        bins[t].counts.forEach((count, m) => (counts[k][m] += among[k] * (count ?? 0)));
        for (const j of kept) result.overlaps[k][j] += among[k] * among[j];
      }
      if (t === 0) break;
      const ratios = gamma.map((value, k) => value / predictions[t][k]);
      const step = (i, j) => alphas[t - 1][i] * A[i][j] * ratios[j];
      const joint = states.map((i) => sum([...new Set([i, ...kept])].map((j) => step(i, j))));
      for (const j of kept) for (const i of states) result.transitions[i][j] += step(i, j) / sum(joint);
      gamma = scaled(joint);
    }
  }
  return result;
}

describe('a pruned pass', () => {
  it.each([
    [1, 2],
    [3, 1],
    [8, 3],
    [11, 5],
    [16, 8],
    [17, 4],
    [38, 7],
    [60, 21],
    [100, 6],
  ])('equals its plain version with %i states and %i marks', async (states, marks) => {
    const random = seeded(states);
    const model = modelOf(random, states, marks);
    const sequences = [1, 150, 2, 37].map((length) => drawBins(random, model, length));
    const [fast, plain] = [
      await statisticsOf(model, [observed(sequences)], 'pruned'),
      plainPruned(model, sequences),
    ];
    expect(relative([fast.logLikelihood], [plain.logLikelihood])).toBeLessThan(2e-5);
    for (const field of ['transitions', 'overlaps', 'counts'])
      expect(relative(fast[field], plain[field])).toBeLessThan(2e-5);
    expect(sum(fast.starts[0])).toBeCloseTo(sequences.length, 1);
  });

  it('stays near the exact pass, with a control and a missing mark', async () => {
    const random = seeded(1);
    const model = modelOf(random, 20, 6);
    const draw = () =>
      withoutMark(
        drawBins(random, model, 2000, (t) => (t >> 6) % 15),
        1,
      );
    const data = observed(range(10).map(draw));
    const [pruned, exact] = [
      await statisticsOf(model, [data], 'pruned'),
      await statisticsOf(model, [data], 'double'),
    ];
    expect(Math.abs(pruned.logLikelihood - exact.logLikelihood) / data.bins).toBeLessThan(1e-3);
    expect(sum(stateWeights(pruned))).toBeCloseTo(data.bins, 1);
    expect(relative(stateWeights(pruned), stateWeights(exact))).toBeLessThan(0.01);
    expect(relative(pruned.counts, exact.counts)).toBeLessThan(0.01);
  });

  it('follows counts that force a transition of next to no probability', async () => {
    const emissions = [
      [50, 0.01],
      [0.01, 50],
    ].map((means) => ({ r: 5, means, concentration: 1000 }));
    const model = {
      marks: ['a', 'b'],
      emissions,
      transitions: [
        [1, 1e-60],
        [1e-60, 1],
      ],
      initial: [[0.5, 0.5]],
    };
    const bins = [
      [900, 0],
      [900, 0],
      [0, 900],
      [900, 0],
    ].map((counts) => ({ counts }));
    const { counts, transitions } = await statisticsOf(model, [observed([bins])], 'pruned');
    expect(
      relative(counts, [
        [2700, 0],
        [0, 900],
      ]),
    ).toBeLessThan(1e-3);
    expect(
      relative(transitions, [
        [1, 1],
        [1, 0],
      ]),
    ).toBeLessThan(1e-3);
  });

  it('gives the same sums for weighted datasets apart and joined', async () => {
    const random = seeded(2);
    const model = modelOf(random, 12, 3);
    const parts = [1, 7.5, 40].map((weight) => ({
      ...observed(range(4).map(() => drawBins(random, model, 200))),
      weight,
    }));
    const joined = joinWeighted(parts);
    expect(joined).toHaveLength(1);
    const [got, wanted] = [
      await statisticsOf(model, joined, 'pruned'),
      await statisticsOf(model, parts, 'pruned'),
    ];
    for (const field of ['logLikelihood', 'logCoefficient', 'bins'])
      expect(got[field] / wanted[field]).toBeCloseTo(1, 7);
    for (const field of ['transitions', 'overlaps', 'counts', 'starts'])
      expect(relative(got[field], wanted[field])).toBeLessThan(2e-5);
    await expect(statisticsOf(model, joined, 'single')).rejects.toThrow('cannot weigh');
  });

  it('counts every bin of long sequences once, with the same bits on any number of threads', async () => {
    const random = seeded(3);
    const model = modelOf(random, 12, 3);
    const data = observed([70_000, 3, 2049, 30_000].map((length) => drawBins(random, model, length)));
    const alone = await statisticsOf(model, [data], 'pruned');
    expect(sum(stateWeights(alone))).toBeCloseTo(data.bins, 1);
    expect(sum(alone.counts.flat()) / sum(data.columns.map(sum))).toBeCloseTo(1, 6);
    for (const pool of pools)
      expect(await statisticsOf(model, [data], 'pruned', onPool(pool))).toEqual(alone);
  });
});
