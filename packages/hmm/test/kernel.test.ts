import { argmax, Pool, range, sum } from '@epicseg/core';
import { FAMILIES } from '@epicseg/emissions';
import { afterAll, describe, expect, it } from 'vitest';
import { inMemory } from '../src/data/observations.ts';
import { Decoder } from '../src/decode/decoder.ts';
import { expect as expectation } from '../src/fit/expectation.ts';
import { onPool, onThisThread } from '../src/pass/pass.ts';
import { drawBins, largestDifference, observed, randomModel, seeded, withoutMark } from './support/cases.ts';
import { forwardBackward, pathLogProbability } from './support/oracle.ts';

const pools = [new Pool(1), new Pool(3)];
afterAll(() => Promise.all(pools.map((pool) => pool.close())));

const TOLERANCE = { single: 2e-5, double: 1e-8 };

async function checkStatistics(model, sequences, plain, precision) {
  const bins = sequences.flat();
  const posteriors = plain.flatMap((sequence) => sequence.posteriors);
  const states = range(model.emissions.length);
  const fast = await expectation(model, inMemory([observed(sequences)]), {
    execute: onThisThread,
    family: FAMILIES.indep,
    precision,
  });
  const near = (got, wanted) =>
    expect(largestDifference(got, wanted, (x) => 1 + Math.abs(x))).toBeLessThan(TOLERANCE[precision]);
  const weighted = (k, value) => sum(bins.map((bin, t) => posteriors[t][k] * value(bin)));

  near([fast.logLikelihood], [sum(plain.map((sequence) => sequence.logLikelihood))]);
  near(
    fast.starts,
    plain.map((sequence) => sequence.posteriors[0]),
  );
  near(
    fast.counts,
    states.map((k) => model.marks.map((_, m) => weighted(k, ({ counts }) => counts[m] ?? 0))),
  );
  near(
    fast.histograms.map((histogram) => histogram.get(2) ?? 0),
    states.map((k) => weighted(k, ({ counts }) => Number(sum(counts.map((x) => x ?? 0)) === 2))),
  );
  near(
    states.map((k) => sum(fast.strata.map(({ scale, weights }) => scale * weights[k]))),
    states.map((k) => weighted(k, ({ scale }) => scale ?? 1)),
  );
  // A forbidden transition is counted at its own probability, so that it stays forbidden.
  const transitions = states.map((i) =>
    states.map((j) =>
      model.transitions[i][j] === 0 ? 0 : sum(plain.map((sequence) => sequence.transitions[i][j])),
    ),
  );
  near(fast.transitions, transitions);
}

async function checkDecoding(model, sequences, plain) {
  const data = observed(sequences);
  const decoder = new Decoder(model, pools[1]);
  const posteriors = plain.flatMap((sequence) => sequence.posteriors);
  const decoded = await decoder.decode(data, 0, 'posterior');
  const streamed = [];
  await decoded.streamPosteriors(async (_, block) => block.forEach((value) => streamed.push(value)));
  expect(largestDifference(streamed, posteriors)).toBeLessThan(1e-6);
  expect(
    largestDifference(
      posteriors.map((row, t) => row[decoded.states[t]]),
      posteriors.map((row) => row[argmax(row)]),
    ),
  ).toBeLessThan(1e-8);
  expect(sum(decoded.assignedPosteriors) / sum(posteriors.map((row) => Math.max(...row)))).toBeCloseTo(1, 8);

  const { states: path } = await decoder.decode(data, 0, 'viterbi');
  sequences.forEach((bins, i) => {
    const own = path.subarray(data.offsets[i], data.offsets[i + 1]);
    expect(pathLogProbability(model, model.initial[i], bins, own) / plain[i].bestPath).toBeCloseTo(1, 9);
  });
}

async function checkAgainstOracle(model, sequences) {
  const plain = sequences.map((bins, i) => forwardBackward(model, model.initial[i], bins));
  await checkStatistics(model, sequences, plain, 'single');
  await checkStatistics(model, sequences, plain, 'double');
  await checkDecoding(model, sequences, plain);
}

describe('the kernel equals the plain version', () => {
  const shapes = [
    [1, 1],
    [2, 1],
    [3, 2],
    [4, 4],
    [5, 3],
    [7, 5],
    [9, 8],
    [12, 3],
    [15, 8],
    [16, 9],
    [17, 2],
    [26, 6],
    [33, 50],
    [100, 3],
  ];
  it.each(shapes)('with %i states and %i marks', async (states, marks) => {
    const random = seeded(states);
    const model = randomModel(random, states, marks, { r: (k) => [1, 4, Infinity][k % 3], sequences: 4 });
    await checkAgainstOracle(
      model,
      [1, 150, 2, 37].map((length) => drawBins(random, model, length)),
    );
  });

  it('across the cuts of long sequences', async () => {
    const random = seeded(1);
    const model = randomModel(random, 4, 2, { sequences: 3 });
    await checkAgainstOracle(
      model,
      [70_000, 3, 32_769].map((length) => drawBins(random, model, length)),
    );
  });

  it('on more short sequences than one piece holds', async () => {
    const random = seeded(2);
    const model = randomModel(random, 3, 2, { sequences: 12_000 });
    await checkAgainstOracle(
      model,
      range(12_000).map(() => drawBins(random, model, 1 + random.below(5))),
    );
  });

  it('on a chain that never forgets, where every guess at a cut is wrong', async () => {
    const emissions = [1, 1.004, 1.008].map((mean) => ({ r: Infinity, means: [mean] }));
    const transitions = range(3).map((i) => range(3).map((j) => (i === j ? 1 - 2e-9 : 1e-9)));
    const model = { marks: ['a'], emissions, transitions, initial: [[0.1, 0.7, 0.2]] };
    await checkAgainstOracle(model, [drawBins(seeded(3), model, 100_000)]);
  });

  it('with a control and a missing mark', async () => {
    const random = seeded(4);
    const model = randomModel(random, 5, 4);
    await checkAgainstOracle(model, [
      withoutMark(
        drawBins(random, model, 2000, (t) => (t >> 6) % 15),
        1,
      ),
    ]);
  });

  it('on extreme counts that force transitions and starts of probability zero', async () => {
    const emissions = [
      [50, 0, 1],
      [0, 50, 1],
      [1, 1, 1],
    ].map((means) => ({ r: 5, means }));
    const model = {
      marks: ['a', 'b', 'c'],
      emissions,
      transitions: [
        [1, 0, 0],
        [0, 0.5, 0.5],
        [0, 0.5, 0.5],
      ],
      initial: [[0, 0, 1]],
    };
    const rows = [
      [3000, 0, 2],
      [0, 90_000, 0],
      [1, 0, 2],
      [70_000, 0, 0],
      [0, 0, 0],
      [2000, 2100, 2200],
      [0, 1, 0],
    ];
    await checkAgainstOracle(model, [rows.map((counts) => ({ counts }))]);
  });

  it('when a piece beyond single precision lies between ordinary ones', async () => {
    const random = seeded(5);
    const emissions = [
      [3, 0.01],
      [0.01, 3],
      [1, 1],
    ].map((means) => ({ r: 2, means }));
    const model = {
      marks: ['a', 'b'],
      emissions,
      transitions: [
        [0.9, 1e-40, 0.1],
        [1e-40, 0.9, 0.1],
        [0.05, 0.05, 0.9],
      ],
      initial: [[0.2, 0.3, 0.5]],
    };
    const bins = drawBins(random, model, 96_000);
    for (const t of [31_999, 40_000])
      [bins[t].counts, bins[t + 1].counts] = [
        [900, 0],
        [0, 900],
      ];
    await checkAgainstOracle(model, [bins]);
  });
});

it('gives the same bits on any number of threads', async () => {
  const random = seeded(6);
  const model = randomModel(random, 6, 3);
  const datasets = inMemory([observed([drawBins(random, model, 100_000)])]);
  const run = (execute) =>
    expectation(model, datasets, { execute, family: FAMILIES.indep, precision: 'single' });
  const alone = await run(onThisThread);
  for (const pool of pools) expect(await run(onPool(pool))).toEqual(alone);
});
