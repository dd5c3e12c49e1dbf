// The simulator's imitations of real data, measured within the true states.
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readRows, readText, ROOT, runOk, scratch } from '../../packages/core/test/support/index.ts';
import { mean, sum } from '../common/numbers.ts';
import { simulateCounts } from '../simulate/counts.ts';
import { PRESETS } from '../simulate/presets.ts';

const BINS = 60_000;

function simulate(options) {
  const dir = scratch();
  simulateCounts(dir, { bins: BINS, readSeed: 1, ...options });
  const [marks, ...rows] = readRows(dir, 'counts.txt');
  const columns = marks.map((_, mark) => rows.map((row) => Number(row[mark])));
  return { dir, columns, truth: readRows(dir, 'truth.txt').flat() };
}

/** For each bin, the mean of `values` in its state. */
function stateMeans(values, truth) {
  const states = [...new Set(truth)];
  const means = new Map(
    states.map((state) => [state, mean(values.filter((_, bin) => truth[bin] === state))]),
  );
  return truth.map((state) => means.get(state));
}

const residuals = ({ columns, truth }) =>
  columns.map((column) => {
    const logs = column.map(Math.log1p);
    return stateMeans(logs, truth).map((expected, bin) => logs[bin] - expected);
  });

const dot = (a, b) => sum(a.map((value, i) => value * b[i]));
const correlation = (a, b) => dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
const ofNeighbours = (sample) => mean(residuals(sample).map((r) => correlation(r.slice(1), r.slice(0, -1))));
const ofMarks = (sample) => mean(residuals(sample).map((r, mark, all) => correlation(r, all.at(mark - 1))));
const depth = ({ columns }) => mean(columns.flat());
const zeros = ({ columns }) => mean(columns.flat().map((count) => Number(count === 0)));

/** Pearson's statistic of the marks' shares, per degree of freedom: 1 if they are multinomial. */
function dispersionOfShares({ columns, truth }) {
  const means = columns.map((column) => stateMeans(column, truth));
  const statistics = truth.flatMap((_, bin) => {
    const [counts, expected] = [columns, means].map((table) => table.map((column) => column[bin]));
    const scale = sum(counts) / sum(expected);
    if (sum(counts) < 2) return [];
    return sum(counts.map((count, mark) => (count - scale * expected[mark]) ** 2 / (scale * expected[mark])));
  });
  return mean(statistics) / (columns.length - 1);
}

function expectBetween(value, least, most) {
  expect(value).toBeGreaterThan(least);
  expect(value).toBeLessThan(most);
}

const plain = simulate({});

it('markNoise makes the marks vary apart, and leaves neighbours alone', () => {
  expect(dispersionOfShares(simulate({ markNoise: 0 }))).toBeCloseTo(1, 1);
  const noisy = simulate({ markNoise: 0.7 });
  expect(dispersionOfShares(noisy)).toBeGreaterThan(1.5);
  expect(ofNeighbours(noisy)).toBeLessThan(0.1);
});

it('a shared wave correlates neighbours and marks; waves of their own, only neighbours', () => {
  const shared = simulate({ waves: { shared: 0.7, own: 0, persistence: 0.9 } });
  const own = simulate({ waves: { shared: 0, own: 0.7, persistence: 0.9 } });
  expect(ofNeighbours(plain)).toBeLessThan(0.1);
  for (const sample of [shared, own]) {
    expect(ofNeighbours(sample)).toBeGreaterThan(0.2);
    expect(depth(sample) / depth(plain)).toBeCloseTo(1, 1);
  }
  expect(ofMarks(shared)).toBeGreaterThan(0.25);
  expect(ofMarks(own)).toBeLessThan(0.1);
});

it('clumps put as many reads in fewer bins', () => {
  const clumped = simulate({ clump: 3 });
  expect(depth(clumped) / depth(plain)).toBeCloseTo(1, 1);
  expect(zeros(clumped)).toBeGreaterThan(zeros(plain) + 0.2);
  expect(dispersionOfShares(clumped)).toBeGreaterThan(3);
  expect(() => simulate({ clump: 0.5 })).toThrow('1 read or more');
});

describe.each([
  ['realistic', { reads: [2.3, 3.3], empty: [0.25, 0.53], shares: [1.3, 1.55] }],
  ['realistic-sparse', { reads: [0.5, 0.7], empty: [0.78, 0.88], shares: [1.8, 2.6] }],
])('the preset %s', (name, { reads, empty, shares }) => {
  const sample = simulate(PRESETS[name]);

  it('has the depth, the correlations and the varying shares of real data', () => {
    expectBetween(depth(sample), ...reads);
    expectBetween(zeros(sample), ...empty);
    expectBetween(ofNeighbours(sample), 0.25, 0.37);
    expectBetween(ofMarks(sample), 0.22, 0.37);
    expectBetween(dispersionOfShares(sample), ...shares);
  });

  it('has replicates with the same truth and waves, and other reads', () => {
    const replicate = simulate({ ...PRESETS[name], readSeed: 2 });
    expect([sample, replicate].map(({ truth }) => truth.join() === plain.truth.join())).toEqual([true, true]);
    expectBetween(correlation(residuals(sample).flat(), residuals(replicate).flat()), 0.3, 0.65);
  });

  it('is on the command line', () => {
    const dir = scratch();
    const script = ['--import', 'tsx', join(ROOT, 'scripts', 'simulate.ts')];
    runOk(process.execPath, [...script, 'counts', dir, 2000, 5, '--preset', name, '--read-seed', 2]);
    const expected = simulate({ ...PRESETS[name], bins: 2000, seed: 5, readSeed: 2 });
    expect(readText(dir, 'counts.txt')).toBe(readText(expected.dir, 'counts.txt'));
  });
});
