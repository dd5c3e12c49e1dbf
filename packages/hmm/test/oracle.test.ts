import { range, sum } from '@epicseg/core';
import { describe, expect, it } from 'vitest';
import { drawBins, largestDifference, randomModel, seeded } from './support/cases.ts';
import { forwardBackward, logEmission, logSum, pathLogProbability } from './support/oracle.ts';

describe('the oracle', () => {
  it.each([
    [1, 3],
    [2, 1],
    [2, 7],
    [3, 5],
    [4, 4],
  ])('equals the sum over all paths of %i states and %i bins', (states, length) => {
    const random = seeded(states * 10 + length);
    const model = randomModel(random, states, 2, { stay: 0.5 });
    const bins = drawBins(random, model, length);
    const paths = range(states ** length).map((code) =>
      range(length).map((t) => Math.floor(code / states ** t) % states),
    );
    const logs = paths.map((path) => pathLogProbability(model, model.initial[0], bins, path));
    const mean = (value) => sum(paths.map((path, i) => value(path) * Math.exp(logs[i] - logSum(logs))));
    const moves = (path, i, j) => path.filter((k, t) => k === i && path[t + 1] === j).length;

    const result = forwardBackward(model, model.initial[0], bins);
    expect(result.logLikelihood).toBeCloseTo(logSum(logs), 11);
    expect(result.bestPath).toBeCloseTo(Math.max(...logs), 11);
    const posteriors = range(length).map((t) =>
      range(states).map((k) => mean((path) => Number(path[t] === k))),
    );
    expect(largestDifference(result.posteriors, posteriors)).toBeLessThan(1e-12);
    const transitions = range(states).map((i) => range(states).map((j) => mean((path) => moves(path, i, j))));
    expect(largestDifference(result.transitions, transitions)).toBeLessThan(1e-12);
  });

  it.each([0.7, 4, Infinity])('has emissions that sum to 1 and have the stated means, at r = %d', (r) => {
    const rows = range(90).flatMap((a) => range(90).map((b) => [a, b]));
    const probabilities = rows.map((counts) => Math.exp(logEmission({ r, means: [0.5, 1.25] }, { counts })));
    expect(sum(probabilities)).toBeCloseTo(1, 10);
    expect(sum(rows.map(([, b], i) => b * probabilities[i]))).toBeCloseTo(1.25, 9);
  });

  const square = range(90).flatMap((a) => range(90).map((b) => [a, b]));
  const chanceOf = (emission) => (counts) => Math.exp(logEmission(emission, { counts }));

  it.each([0.5, 8])(
    'has them with a concentration of %d too, and one mark alone has its right variance',
    (concentration) => {
      const chance = chanceOf({ r: 2, means: [0.5, 1.25], concentration });
      const moment = (power) => sum(square.map((row) => row[1] ** power * chance(row)));
      const alone = (power) => sum(range(200).map((b) => b ** power * chance([undefined, b])));
      expect([moment(0), moment(1), alone(0), alone(1)]).toEqual(
        [1, 1.25, 1, 1.25].map((x) => expect.closeTo(x, 9)),
      );
      expect(alone(2)).toBeCloseTo(moment(2), 8);
    },
  );

  it('is the negative multinomial at an infinite concentration', () => {
    const emission = { r: 2, means: [0.5, 1.25, 3] };
    for (const counts of [
      [0, 0, 0],
      [3, 0, 7],
      [3, undefined, 7],
    ])
      expect(
        chanceOf({ ...emission, concentration: Infinity })(counts) / chanceOf(emission)(counts),
      ).toBeCloseTo(1, 11);
  });
});
