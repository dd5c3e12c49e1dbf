import {
  argmax,
  countAt,
  lowerBound,
  normalized,
  range,
  sum,
  type Emission,
  type Model,
  type Random,
} from '@epicseg/core';
import { BLANK_CLASS, familyOf, type Window } from '@epicseg/emissions';
import { scaleOf } from '../data/control.ts';
import { levelOf, type Observations } from '../data/observations.ts';

const WINDOWS = 3000;
/** Short windows show sharp states, long ones faint and broad states. */
const WINDOW_LENGTHS = [2, 2, 4, 4, 8, 16, 32];
const CANDIDATES = 6;
/** Reads added to each mark of a window that seeds a state: a mean of zero could never grow. */
const PSEUDOCOUNT = 0.5;
const FIRST_STAY = 0.8;
/** The share of each old state's transitions that is opened to the new states. */
const OPENING = 0.02;

function windowAt(data: Observations, first: number, length: number): Window {
  const end = Math.min(first + length, data.offsets[lowerBound(data.offsets, first + 1)]);
  const bins: number[] = [];
  for (let bin = first; bin < end; bin++) if (data.classOf[bin] !== BLANK_CLASS) bins.push(bin);
  const counts = data.columns.map((column) => {
    let reads = 0;
    for (const bin of bins) reads += countAt(column, bin);
    return reads;
  });
  const scale = sum(bins.map((bin) => scaleOf(levelOf(data, bin)))) / bins.length;
  return { marks: data.marks, counts, total: sum(counts), bins: bins.length, scale };
}

/** `asInGenome` undoes the sample's preference for strong signal, which favours faint states over rare ones. */
export function drawWindows(sample: readonly Observations[], asInGenome: boolean, random: Random): Window[] {
  const sizeOf = (data: Observations): number => data.bins * (asInGenome ? data.weight : 1);
  const bins = sum(sample.map(sizeOf));
  const draw = (data: Observations): Window =>
    windowAt(data, random.below(data.bins), WINDOW_LENGTHS[random.below(WINDOW_LENGTHS.length)]);
  return sample
    .flatMap((data) => range(Math.ceil((WINDOWS * sizeOf(data)) / bins)).map(() => draw(data)))
    .filter((window) => window.bins > 0);
}

/** A state that fits the window; marks that it lacks are taken from `like`. */
function seedFrom({ marks, counts, bins, scale }: Window, like: Emission): Emission {
  const means = [...like.means];
  marks.forEach((mark, i) => (means[mark] = (counts[i] + PSEUDOCOUNT) / (bins * scale)));
  return { ...like, means };
}

/** Greedy k-means++: windows are drawn by how badly the states fit them, and the one that helps most is kept. */
function seedStates(model: Model, count: number, windows: readonly Window[], random: Random): Emission[] {
  const old = model.emissions;
  const family = familyOf(old);
  const scorer = (emission: Emission): ((window: Window) => number) => family.scorer(model, emission);
  const scoresOf = (emission: Emission): number[] => windows.map(scorer(emission));
  const oldScores = old.map(scoresOf);
  const nearest = windows.map((_, i) => argmax(oldScores.map((scores) => scores[i])));
  const ideal = windows.map((window) => scorer(seedFrom(window, old[0]))(window));
  const improved = (misfits: readonly number[], scores: readonly number[]): number[] =>
    misfits.map((misfit, i) => Math.min(misfit, Math.max(ideal[i] - scores[i], 0)));
  let misfits = oldScores.reduce(
    improved,
    windows.map(() => Infinity),
  );
  return range(count).map(() => {
    let running = 0;
    const cumulative = misfits.map((misfit) => (running += misfit + 1e-9));
    const trials = range(CANDIDATES).map(() => {
      const i = lowerBound(cumulative, random.uniform() * running);
      const emission = seedFrom(windows[i], old[nearest[i]]);
      return { emission, left: improved(misfits, scoresOf(emission)) };
    });
    const best = trials[argmax(trials.map(({ left }) => -sum(left)))];
    misfits = best.left;
    return best.emission;
  });
}

/** Adds states where the model fits worst. */
export function growStates(model: Model, count: number, windows: readonly Window[], random: Random): Model {
  const size = model.emissions.length + count;
  const uniform = range(size).map(() => 1 / size);
  const blend = (row: readonly number[], share: number): number[] =>
    normalized(uniform.map((p, k) => share * p + (1 - share) * (row[k] ?? 0)));
  const staying = (k: number): number[] =>
    blend(
      uniform.map((_, j) => Number(j === k)),
      1 - FIRST_STAY,
    );
  return {
    ...model,
    emissions: [...model.emissions, ...seedStates(model, count, windows, random)],
    transitions: uniform.map((_, k) =>
      k < model.transitions.length && model.transitions.length > 1
        ? blend(model.transitions[k], OPENING)
        : staying(k),
    ),
    initial: [uniform],
  };
}
