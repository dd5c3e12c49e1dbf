import { normalized, Random, range, sum, toColumn } from '@epicseg/core';
import { NEUTRAL_LEVEL, scaleOf } from '../../src/data/control.ts';
import { observe } from '../../src/data/observations.ts';

export function randomModel(random, states, marks, { r = 3, stay = 5, sequences = 1 } = {}) {
  const distribution = (boost) =>
    normalized(range(states).map((k) => random.uniform() + (k === boost ? stay * states : 0)));
  return {
    marks: range(marks).map((m) => `mark${m}`),
    emissions: range(states).map((k) => ({
      r: typeof r === 'function' ? r(k) : r,
      means: range(marks).map(() => Math.exp(1.2 * random.normal())),
    })),
    transitions: range(states).map(distribution),
    initial: range(sequences).map(() => distribution()),
  };
}

function poisson(random, mean) {
  let count = 0;
  for (let time = -Math.log(1 - random.uniform()); time < mean; time -= Math.log(1 - random.uniform()))
    count++;
  return count;
}

/** With scale 1: Marsaglia and Tsang's method. */
function gammaVariate(random, shape) {
  if (shape < 1) return gammaVariate(random, shape + 1) * (1 - random.uniform()) ** (1 / shape);
  const d = shape - 1 / 3;
  for (;;) {
    const x = random.normal();
    const v = (1 + x / Math.sqrt(9 * d)) ** 3;
    if (v > 0 && Math.log(1 - random.uniform()) < (x * x) / 2 + d - d * v + d * Math.log(v)) return d * v;
  }
}

function drawDirichletMeans(random, { r, means, concentration }) {
  const total = r === Infinity ? sum(means) : (sum(means) * gammaVariate(random, r)) / r;
  const shares = normalized(means);
  const drawn =
    concentration === Infinity
      ? shares
      : normalized(shares.map((share) => gammaVariate(random, share * concentration) + 1e-300));
  return drawn.map((share) => share * total);
}

/** The same model with concentrations, and weights on the evidence if they are given. */
export const extended = (model, concentration, evidence?) => ({
  ...model,
  emissions: model.emissions.map((emission, k) => ({ ...emission, concentration: concentration(k) })),
  ...(evidence && { evidence }),
});

/** Draws from the model itself. Without a concentration, `r` must be whole or infinite. `levelAt` gives a control's levels. */
export function drawBins(random, model, length, levelAt = () => NEUTRAL_LEVEL) {
  const pick = (probabilities) => {
    let left = random.uniform();
    return Math.max(
      probabilities.findIndex((p) => (left -= p) < 0),
      0,
    );
  };
  let state;
  return range(length).map((t) => {
    state = pick(t === 0 ? model.initial[0] : model.transitions[state]);
    const emission = model.emissions[state];
    const { r, means } = emission.concentration
      ? { r: Infinity, means: drawDirichletMeans(random, emission) }
      : emission;
    const gamma =
      r === Infinity ? 1 : range(r).reduce((total) => total - Math.log(1 - random.uniform()), 0) / r;
    const [level, scale] = [levelAt(t), scaleOf(levelAt(t))];
    return { state, level, scale, counts: means.map((mean) => poisson(random, mean * gamma * scale)) };
  });
}

/** Sequences of the oracle's bins, as the kernel takes them. */
export function observed(sequences) {
  const bins = sequences.flat();
  const marks = range(bins[0].counts.length).filter((m) => bins[0].counts[m] !== undefined);
  let end = 0;
  const offsets = Uint32Array.from([0, ...sequences.map(({ length }) => (end += length))]);
  const columns = marks.map((m) => toColumn(bins.map(({ counts }) => counts[m])));
  return observe(
    { marks, columns, offsets },
    { levels: Uint8Array.from(bins, ({ level }) => level ?? NEUTRAL_LEVEL) },
  );
}

export const withoutMark = (bins, mark) =>
  bins.map((bin) => ({ ...bin, counts: bin.counts.with(mark, undefined) }));

export const seeded = (seed) => new Random(seed);

export function largestDifference(a, b, scale = () => 1) {
  const [left, right] = [a, b].map((values) => Array.from(values).flat());
  if (left.length !== right.length) throw new Error(`${left.length} values against ${right.length}`);
  return left.reduce((most, value, i) => Math.max(most, Math.abs(value - right[i]) / scale(right[i])), 0);
}
