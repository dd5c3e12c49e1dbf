import { describe, expect, it } from 'vitest';
import { binRegions, range, sum } from '@epicseg/core';
import { generator } from '../../../scripts/simulate/random.ts';
import { findChanges, measureEffects, overallChange } from '../src/index.ts';
import { qValues } from '../src/testing/false-discoveries.ts';
import { learn } from '../src/testing/learn.ts';
import { scan } from '../src/testing/scan.ts';
import { fitSpread, tailGiven } from '../src/testing/spread.ts';
import { WindowTest } from '../src/testing/window-test.ts';

const BINS = 20_000;
const poolOf = (threads) => ({
  threads,
  caller: () => async (name, input) => ({ learn, scan })[name](input),
});
const within = (bin, from, to) => bin >= from && bin < to;
/** A peak of 10 bins in every 200. */
const landscape = (bin) => (bin % 200 < 10 ? 30 : 1);

/** One mark. `meanOf(bin, library)` gives the counts; `groups` the conditions. */
async function test(groups, meanOf, { ends = [BINS], isSpiked = false, control, threads = 1 } = {}) {
  const random = generator(5);
  const bins = binRegions(
    ends.map((end, i) => ({ chrom: `chr${i}`, start: 0, end: 200 * (end - (ends[i - 1] ?? 0)) })),
    200,
  );
  const columns = groups.map((_, i) =>
    Uint32Array.from(range(bins.count), (bin) => random.poisson(meanOf(bin, i))),
  );
  const source = {
    counts: (sample, _, from, into) => into.set(columns[sample].subarray(from, from + into.length)),
    control:
      control &&
      ((sample, from, into) => into.forEach((_, i) => (into[i] = Math.log(control(from + i, sample))))),
  };
  const design = { mark: 0, samples: range(groups.length), groups, totals: columns.map(sum), isSpiked };
  const found = await findChanges({ source, bins, designs: [design], fdr: 0.05, pool: poolOf(threads) });
  const spans = found.regions.map(({ from, to }) => [from, to]);
  return { spans, folds: measureEffects(source, found, found.regions).flat(), regions: found.regions };
}

function expectSpans(spans, expected, slack) {
  expect(spans, JSON.stringify(spans)).toHaveLength(expected.length);
  spans
    .flat()
    .forEach((bin, i) => expect(Math.abs(bin - expected.flat()[i])).toBeLessThanOrEqual(slack[i >> 1]));
}

const TWO = [0, 0, 1, 1];

describe('finding changes', () => {
  const changed = (bin, isLater) =>
    isLater && within(bin, 1100, 1104) ? 20 : landscape(bin) * (isLater && within(bin, 8000, 8600) ? 3 : 1);

  it.each([
    ['two against two', TWO],
    ['one against three', [0, 1, 1, 1]],
    ['twenty against twenty', range(40).map((i) => i % 2)],
    ['one against one, with the noise of a third condition', [0, 1, 2, 2]],
  ])('finds a narrow and a broad change: %s', async (_, groups) => {
    const { spans, folds } = await test(groups, (bin, i) => changed(bin, groups[i] === 1));
    expectSpans(
      spans,
      [
        [1100, 1104],
        [8000, 8600],
      ],
      [4, 64],
    );
    expect(folds[1]).toBeCloseTo(Math.log2(3), 0.5);
  });

  it('takes no difference in depth or efficiency for a change', async () => {
    const meanOf = (bin, i) => [4, 4, 1, 1][i] * landscape(bin) ** [1, 1, 0.7, 0.7][i];
    expect((await test(TWO, meanOf)).spans).toEqual([]);
  });

  it('takes no pile-up in one replicate for a change', async () => {
    const meanOf = (bin, i) => landscape(bin) * (i === (bin >> 10) % 4 && bin % 1024 < 4 ? 40 : 1);
    expect((await test(TWO, meanOf)).spans).toEqual([]);
  });

  it('keeps its scale where nearly all windows of one level changed', async () => {
    const gained = range(8).map((i) => [2050 + 2000 * i, 2150 + 2000 * i]);
    const meanOf = (bin, i) =>
      bin % 2000 >= 1500 || (i >= 2 && gained.some((span) => within(bin, ...span))) ? 4 : 0.4;
    expectSpans(
      (await test(TWO, meanOf)).spans,
      gained,
      gained.map(() => 16),
    );
  });

  it('ends a region where its sequence does', async () => {
    const { spans } = await test(TWO, (bin, i) => changed(bin, i >= 2), { ends: [8300, BINS] });
    expectSpans(
      spans,
      [
        [1100, 1104],
        [8000, 8300],
        [8300, 8600],
      ],
      [4, 64, 64],
    );
    expect([spans[1][1] <= 8300, spans[2][0] >= 8300]).toEqual([true, true]);
  });

  it('joins a region across the stretches that threads share, with the same result on any number', async () => {
    const groups = range(64).map((i) => i % 2);
    const meanOf = (bin, i) => (i % 2 && within(bin, 65_000, 66_000) ? 2 : 1);
    const [one, three] = await Promise.all(
      [1, 3].map((threads) => test(groups, meanOf, { ends: [70_000], threads })),
    );
    expectSpans(one.spans, [[65_000, 66_000]], [32]);
    expect(three.regions).toEqual(one.regions);
  });

  it('takes no gain that the controls show too for a change', async () => {
    const copies = (bin, i) => (i >= 2 && within(bin, 8000, 8600) ? 3 : 1);
    const { spans } = await test(TWO, (bin, i) => changed(bin, i >= 2), { control: copies });
    expectSpans(spans, [[1100, 1104]], [4]);
  });

  it('sees a loss everywhere only with spike-ins, and only if their replicates agree', async () => {
    const lost = (levels) => (bin, i) => levels[i] * landscape(bin);
    const covered = async (levels, isSpiked) =>
      sum((await test(TWO, lost(levels), { isSpiked })).spans.map(([from, to]) => to - from)) / BINS;
    expect(await covered([1, 1.05, 0.3, 0.32], true)).toBeGreaterThan(0.9);
    expect(await covered([1, 1.05, 0.3, 0.32], false)).toBe(0);
    expect(await covered([0.6, 1.6, 0.3, 0.8], true)).toBe(0);
  });
});

describe('the parts of the test', () => {
  it("has the negative binomial's deviance", () => {
    const [phi, alpha, counts] = [2, 0.1, Float64Array.of(10, 30, 0, 0)];
    const model = {
      trend: { knots: [0], shares: [[0.25, 0.25, 0.25, 0.25]], overall: 0 },
      noise: {
        laws: [
          { phi, alpha },
          { phi, alpha },
        ],
      },
    };
    const integral = (y, mean) =>
      sum(
        range(10_000)
          .map((i) => mean + ((i + 0.5) * (y - mean)) / 10_000)
          .map((t) => (y - t) / (phi * t + alpha * t * t)),
      ) *
      ((y - mean) / 10_000);
    const { deviance, df } = new WindowTest(TWO, model).residual(counts);
    expect(deviance).toBeCloseTo(2 * (integral(10, 20) + integral(30, 20)), 5);
    expect(df).toBe(1);
  });

  it('gives uniform p values where variances differ moderately', () => {
    const random = generator(2);
    const draws = range(40_000).map(() => {
      const variance = random.uniform() < 0.2 ? 2.5 : 1;
      const [a, b, gain] = range(3).map(() => variance * random.normal() ** 2);
      return { deviance: a + b, df: 2, gain };
    });
    const spread = fitSpread(draws);
    const p = draws.map((draw) => tailGiven(spread, draw, draw.gain));
    for (const level of [0.1, 0.01])
      expect(p.filter((value) => value < level).length / p.length / level).toBeCloseTo(1, 0.5);
  });

  it('steps up', () => expect(qValues([0.09, 0.01, 0.08, 9])).toEqual([0.03, 0.01, 0.03, 1]));

  it("gives an overall change Student's interval", () => {
    const totals = [10, 10.2, 9, 9.2].map((log) => Math.exp(log) - 0.5);
    const { logRatio, margin } = overallChange({ groups: TWO, totals });
    expect(logRatio).toBeCloseTo(-1, 9);
    expect(margin).toBeCloseTo(4.3027 * Math.sqrt(0.02), 4);
  });
});
