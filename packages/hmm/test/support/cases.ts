import { normalized, Random, range, toColumn } from '@epicseg/core';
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

/** Draws from the model itself, whose `r` must be whole or infinite. `levelAt` gives a control's levels. */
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
    const { r, means } = model.emissions[state];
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
