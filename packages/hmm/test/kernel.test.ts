import { argmax, Pool, range, sum } from '@epicseg/core';
import { FAMILIES } from '@epicseg/emissions';
import { afterAll, describe, expect, it } from 'vitest';
import { inMemory } from '../src/data/observations.ts';
import { Decoder } from '../src/decode/decoder.ts';
import { expect as expectation } from '../src/fit/expectation.ts';
import { onPool, onThisThread } from '../src/pass/pass.ts';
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

const pools = [new Pool(1), new Pool(3)];
afterAll(() => Promise.all(pools.map((pool) => pool.close())));

const TOLERANCE = { single: 2e-5, double: 1e-8 };

async function checkStatistics(model, sequences, plain, precision) {
  const bins = sequences.flat();
  const posteriors = plain.flatMap((sequence) => sequence.posteriors);
  const states = range(model.emissions.length);
  const fast = await expectation(model, inMemory([observed(sequences)]), {
    execute: onThisThread,
    family: model.evidence ? FAMILIES.dirichlet : FAMILIES.indep,
    precision,
    overlaps: true,
  });
  // A looked-up emission is a sum of one rounded row per mark, far larger than what is left of them.
  const tolerance = TOLERANCE[precision] * (model.evidence ? Math.max(model.marks.length / 10, 1) : 1);
  const near = (got, wanted) =>
    expect(largestDifference(got, wanted, (x) => 1 + Math.abs(x))).toBeLessThan(tolerance);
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
  const withTotal = (k, total) =>
    weighted(k, ({ counts }) => Number(sum(counts.map((x) => x ?? 0)) === total));
  if (model.evidence) {
    const [{ support, byClass, byCount }] = fast.rows;
    const ofRow = (table, row) => states.map((k) => table[row * states.length + k]);
    const classes = range(support.totals.length).filter((id) => support.totals[id] === 2);
    near(
      states.map((k) => sum(classes.map((id) => ofRow(byClass, id)[k]))),
      states.map((k) => withTotal(k, 2)),
    );
    // The rows of the last mark, whose place depends on all the others.
    const [mark, counts] = [support.marks.at(-1), [...support.counts.at(-1)]];
    near(
      byCount.subarray(-counts.length * states.length),
      counts.map((count) => states.map((k) => weighted(k, (bin) => Number(bin.counts[mark] === count)))),
    );
  } else {
    near(
      fast.histograms.map((histogram) => histogram.get(2) ?? 0),
      states.map((k) => withTotal(k, 2)),
    );
  }
  near(
    fast.overlaps,
    states.map((i) => states.map((k) => sum(posteriors.map((row) => row[i] * row[k])))),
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

  const unweighted = { ...model, evidence: undefined };
  const full = model.evidence
    ? sequences.map((bins, i) => forwardBackward(unweighted, model.initial[i], bins))
    : plain;
  for (const logLikelihood of [await decoded.logLikelihood(), await decoder.score(data, 0)])
    expect(logLikelihood / sum(full.map((sequence) => sequence.logLikelihood))).toBeCloseTo(1, 7);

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

/** The plain version takes seconds over a long sequence. */
const slow = it.skipIf(import.meta.env.MODE === 'quick');

const FORMS = {
  linear: (model) => model,
  lookup: (model) => extended(model, (k) => [3, 40, 0.5, Infinity, 1e6][k % 5], { total: 0.7, shares: 0.4 }),
};

describe.each(Object.keys(FORMS))('with %s tables, the kernel equals the plain version', (form) => {
  const check = (model, sequences) => checkAgainstOracle(FORMS[form](model), sequences);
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
    [23, 17],
    [26, 6],
    [33, 50],
    [100, 3],
  ];
  it.each(shapes)('with %i states and %i marks', async (states, marks) => {
    const random = seeded(states);
    const model = randomModel(random, states, marks, { r: (k) => [1, 4, Infinity][k % 3], sequences: 4 });
    await check(
      model,
      [1, 150, 2, 37].map((length) => drawBins(random, model, length)),
    );
  });

  slow('across the cuts of long sequences', async () => {
    const random = seeded(1);
    const model = randomModel(random, 4, 2, { sequences: 3 });
    await check(
      model,
      [70_000, 3, 32_769].map((length) => drawBins(random, model, length)),
    );
  });

  slow('on more short sequences than one piece holds', async () => {
    const random = seeded(2);
    const model = randomModel(random, 3, 2, { sequences: 12_000 });
    await check(
      model,
      range(12_000).map(() => drawBins(random, model, 1 + random.below(5))),
    );
  });

  slow('on a chain that never forgets, where every guess at a cut is wrong', async () => {
    const emissions = [1, 1.004, 1.008].map((mean) => ({ r: Infinity, means: [mean] }));
    const transitions = range(3).map((i) => range(3).map((j) => (i === j ? 1 - 2e-9 : 1e-9)));
    const model = { marks: ['a'], emissions, transitions, initial: [[0.1, 0.7, 0.2]] };
    await check(model, [drawBins(seeded(3), model, 100_000)]);
  });

  it('with a control and a missing mark', async () => {
    const random = seeded(4);
    const model = randomModel(random, 5, 4);
    await check(model, [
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
    await check(model, [rows.map((counts) => ({ counts }))]);
  });

  slow('when a piece beyond single precision lies between ordinary ones', async () => {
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
    await check(model, [bins]);
  });
});

it.each(Object.keys(FORMS))('gives the same bits on any number of threads (%s)', async (form) => {
  const random = seeded(6);
  const model = FORMS[form](randomModel(random, 6, 3));
  const family = model.evidence ? FAMILIES.dirichlet : FAMILIES.indep;
  const datasets = inMemory([observed([drawBins(random, model, 100_000)])]);
  const run = (execute) => expectation(model, datasets, { execute, family, precision: 'single' });
  const alone = await run(onThisThread);
  for (const pool of pools) expect(await run(onPool(pool))).toEqual(alone);
});
