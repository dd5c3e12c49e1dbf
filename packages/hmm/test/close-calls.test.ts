import { range, sharedArray } from '@epicseg/core';
import { expect, it } from 'vitest';
import { onThisThread, runPass } from '../src/pass/pass.ts';
import { buildTables } from '../src/pass/tables.ts';
import { drawBins, extended, observed, randomModel, seeded } from './support/cases.ts';

async function decode(model, data, precision, isFinal) {
  const path = sharedArray(Uint8Array, data.bins);
  const tables = buildTables(model, model.initial, data);
  await runPass(onThisThread, {
    data,
    tables,
    precision,
    goal: { kind: 'decode', path, keepPath: false, isFinal },
  });
  return path;
}

/** The last state becomes a copy of the first, but for a difference that 32 bits cannot hold. */
function withTwins(model) {
  const last = model.emissions.length - 1;
  const source = (k) => (k === last ? 0 : k);
  const rowOf = (row) => row.map((p, k) => (source(k) === 0 ? (row[0] + row[last]) / 2 : p));
  const [first] = model.emissions;
  return {
    ...model,
    emissions: model.emissions.with(last, { ...first, means: first.means.map((mean) => mean * (1 + 1e-8)) }),
    transitions: model.transitions.map((_, k) => rowOf(model.transitions[source(k)])),
    initial: model.initial.map(rowOf),
  };
}

it.each([
  ['linear', 1, (model) => model],
  ['lookup', 1, (model) => extended(model, () => 30, { total: 0.7, shares: 0.4 })],
  ['lookup', 100, (model) => extended(model, () => 30, { total: 0.7, shares: 0.4 })],
])(
  'single precision gives the states of double, with %s tables at %i times the depth',
  async (_, depth, form) => {
    const random = seeded(1);
    const plain = randomModel(random, 6, 4, { stay: 2 });
    const emissions = plain.emissions.map(({ r, means }) => ({
      r,
      means: means.map((mean) => mean * depth),
    }));
    const model = withTwins(form({ ...plain, emissions }));
    const data = observed([20_000, 1, 5, 300].map((length) => drawBins(random, model, length)));
    const exact = await decode(model, data, 'double', true);
    const unlike = (path) => range(data.bins).filter((bin) => path[bin] !== exact[bin]).length;
    expect(unlike(await decode(model, data, 'single', false))).toBeGreaterThan(100);
    expect(unlike(await decode(model, data, 'single', true))).toBe(0);
  },
);
