import { range, sum } from '@epicseg/core';
import { describe, expect, it } from 'vitest';
import { describeWith, runOk } from '../../core/test/support/index.ts';
import { confusableStates, presenceOfMarks } from '../src/index.ts';
import { expectedShares } from '../src/model/occupancy.ts';
import { modelOf } from './support.ts';

describe('long-run shares', () => {
  it('solve the balance of the transitions', () => {
    const transitions = [[0.999, 0.001], [0.004, 0.996]]; // prettier-ignore
    expect(expectedShares({ transitions })).toEqual([expect.closeTo(0.8, 9), expect.closeTo(0.2, 9)]);
  });

  it('do not all go to a state that was never seen to end', () => {
    const transitions = [[0.9, 0.1, 0], [0.01, 0.98999, 0.00001], [0, 0, 1]]; // prettier-ignore
    expect(expectedShares({ transitions })[2]).toBeLessThan(0.05);
  });

  it('exist for a chain that cycles or never moves', () => {
    expect(expectedShares({ transitions: [[0, 1], [1, 0]] })).toEqual([0.5, 0.5]); // prettier-ignore
    expect(expectedShares({ transitions: [[1, 0], [0, 1]] })).toEqual([0.5, 0.5]); // prettier-ignore
  });
});

describeWith(['Rscript'], 'the chance that a mark is present', () => {
  it.each([0.3, 7, 5e4, 1e9, Infinity])("is R's at dispersion %d", (r) => {
    const means = [[0, 0.001, 0.5, 900], [0, 0.3, 40, 1400]]; // prettier-ignore
    const shares = [0.9, 0.1];
    const script = means.map((row) => {
      const overall = row.map((_, mark) => sum(means.map((other, state) => shares[state] * other[mark])));
      const threshold = `pmax(1, qpois(1e-4, c(${overall}), lower.tail = FALSE))`;
      return `pnbinom(${threshold} - 1, size = ${Math.min(r, 1e15)}, mu = c(${row}), lower.tail = FALSE)`;
    });
    const { stdout } = runOk('Rscript', ['-e', `cat(sprintf("%.12g", c(${script})))`]);
    const presence = presenceOfMarks(modelOf(range(4).map(String), means, shares, r), shares);
    expect(presence.flat()).toEqual(stdout.split(' ').map((text) => expect.closeTo(Number(text), 5)));
  });
});

describe('states that need a missing mark', () => {
  const marks = ['H3K4me3', 'H3K27me3', 'H3K36me3'];
  const means = [
    [40, 0.5, 0.5],
    [38, 12, 0.5],
    [0.5, 9, 0.5],
    [0.5, 0.5, 0.5],
    [0.5, 0.5, 0.55],
    [0.5, 0.5, 8],
  ];
  const pairsWithout = (missing, r) =>
    confusableStates(modelOf(marks, means, undefined, r), missing)
      .map(({ states }) => states.join('-'))
      .sort();

  it.each([5, 1e12, Infinity])('are those that differ in it alone, at dispersion %d', (r) => {
    expect(pairsWithout(['H3K27me3'], r)).toEqual(['0-1', '2-3', '2-4']);
    expect(pairsWithout(['H3K36me3'], r)).toEqual(['3-5', '4-5']);
  });

  it('leave out pairs that are as close with every mark', () => {
    expect(pairsWithout([], 5)).toEqual([]);
  });

  it('are a guess where nothing is left to tell them by', () => {
    const [worst] = confusableStates(modelOf(marks, means), ['H3K27me3']);
    expect(worst).toEqual({
      states: [2, 3],
      accuracy: expect.closeTo(0.5, 5),
      accuracyWithAll: expect.closeTo(1),
    });
  });
});
