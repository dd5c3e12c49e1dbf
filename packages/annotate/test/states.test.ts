import { expect, it } from 'vitest';
import { inferBinSize, StateTally } from '../src/index.ts';
import { trackOf } from './support.ts';

const first = trackOf([
  ['a', 50, 250, 0],
  ['a', 250, 850, 1],
  ['b', 0, 200, 0],
]);
const second = trackOf([
  ['a', 0, 400, 0],
  ['b', 0, 2600, 0],
]);

it('gives shares per sample and over all bases', () => {
  const tally = new StateTally(3);
  expect(tally.add(first)).toEqual([0.4, 0.6, 0]);
  expect(tally.add(second)).toEqual([1, 0, 0]);
  expect(tally.shares()).toEqual([0.85, 0.15, 0]);
});

it("gives R's quantiles of the pooled segment lengths", () => {
  const tally = new StateTally(3);
  [first, second].forEach((track) => tally.add(track));
  const [many, one, none] = tally.lengths();
  // quantile(c(200, 200, 400, 2600), c(0.05, 0.25, 0.5, 0.75, 0.95))
  expect(many).toEqual({
    segments: 4,
    mean: 850,
    shortest: 200,
    p5: 200,
    p25: 200,
    median: 300,
    p75: 950,
    p95: expect.closeTo(2270),
    longest: 2600,
  });
  expect(one).toMatchObject({ segments: 1, p5: 600, p95: 600 });
  expect(none).toBeNull();
});

it('infers the bin size from widths, wherever regions start', () => {
  expect(inferBinSize(first)).toBe(200);
});
