import { argmax, lowerBound, range, sum, type Emission, type Model, type Random } from '@epicseg/core';
import { familyOf, type Window } from '@epicseg/emissions';

export const CANDIDATES = 6;
/** Reads added to each mark of a window that seeds a state: a mean of zero could never grow. */
export const PSEUDOCOUNT = 0.5;

/** A state that fits the window; marks that it lacks are taken from `like`. */
function seedFrom({ marks, counts, bins, scale }: Window, like: Emission): Emission {
  const means = [...like.means];
  marks.forEach((mark, i) => (means[mark] = (counts[i] + PSEUDOCOUNT) / (bins * scale)));
  return { ...like, means };
}

/** Greedy k-means++: windows are drawn by how badly the states fit them, and the one that helps most is kept. */
export function seedStates(
  model: Model,
  count: number,
  windows: readonly Window[],
  random: Random,
): Emission[] {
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
