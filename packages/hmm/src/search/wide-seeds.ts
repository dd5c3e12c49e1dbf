// Over many marks, the noise of a short window adds up to more than what tells two states apart. A state that
// copied the window would fit that locus and no other, so a seed leaves its nearest state only where the counts insist.
import { argmax, lowerBound, range, sum, type Emission, type Model, type Random } from '@epicseg/core';
import { familyOf, type Window } from '@epicseg/emissions';
import { CANDIDATES, PSEUDOCOUNT } from './seeds.ts';
import type { WindowOfState } from './windows.ts';

interface State {
  readonly emission: Emission;
  /** Of each mark alone. */
  readonly dispersions: readonly number[];
  readonly score: (window: Window) => number;
}

/** A window and its state. `misfit` is what a seed of its own would gain. */
interface Placed {
  readonly window: Window;
  readonly nearest: State;
  readonly score: number;
  readonly misfit: number;
}

/** Of a negative binomial. */
function deviance(count: number, mean: number, size: number): number {
  const own = count > 0 ? count * Math.log(count / mean) : 0;
  return 2 * (own - (count + size) * Math.log((count + size) / (mean + size)));
}

/** Hard thresholding at 2 ln(marks), which noise alone seldom reaches in any mark. Nothing if no mark does. */
function departure({ marks, counts, bins, scale }: Window, like: State): Emission | undefined {
  const threshold = 2 * Math.log(marks.length);
  let means: number[] | undefined;
  marks.forEach((mark, i) => {
    const expected = bins * scale * like.emission.means[mark];
    if (deviance(counts[i], expected, bins * like.dispersions[mark]) > threshold)
      (means ??= [...like.emission.means])[mark] = (counts[i] + PSEUDOCOUNT) / (bins * scale);
  });
  return means && { ...like.emission, means };
}

/** The sum of the windows that have the marks of the first. */
function pooled(windows: readonly Window[]): Window {
  const { marks } = windows[0];
  const alike = windows.filter((window) => window.marks === marks || window.marks.join() === marks.join());
  const counts = marks.map((_, i) => sum(alike.map((window) => window.counts[i])));
  const bins = sum(alike.map((window) => window.bins));
  const scale = sum(alike.map((window) => window.bins * window.scale)) / bins;
  return { marks, counts, total: sum(counts), bins, scale };
}

/** As `seedStates`. The seed that helps other windows most is kept, and fitted again to all that it helps. */
export function seedWideStates(
  model: Model,
  count: number,
  windows: readonly WindowOfState[],
  random: Random,
): Emission[] {
  const family = familyOf(model.emissions);
  const stateOf = (emission: Emission): State => ({
    emission,
    dispersions: emission.means.map((_, mark) => family.dispersionOf(emission, [mark])),
    score: family.scorer(model, emission),
  });
  const place = (window: Window, nearest: State): Placed => {
    const [score, own] = [nearest.score(window), departure(window, nearest)];
    const misfit = own ? Math.max(family.scorer(model, own)(window) - score, 0) : 0;
    return { window, nearest, score, misfit };
  };
  const old = model.emissions.map(stateOf);
  const all = windows.map(({ window, state }) => place(window, old[state]));
  let placed = all;
  return range(count).map(() => {
    placed = placed.filter(({ misfit }) => misfit > 0);
    if (placed.length === 0) return all[random.below(all.length)].nearest.emission;
    let running = 0;
    const cumulative = placed.map(({ misfit }) => (running += misfit));
    const trials = range(CANDIDATES).map(() => {
      const source = placed[lowerBound(cumulative, random.uniform() * running)];
      const scoreOf = family.scorer(model, departure(source.window, source.nearest)!);
      const gains = placed.map((other) => (other === source ? 0 : scoreOf(other.window) - other.score));
      const helped = placed.filter((_, i) => gains[i] > 0).map(({ window }) => window);
      return { source, helped, gain: sum(gains.map((gain) => Math.max(gain, 0))) };
    });
    const { source, helped } = trials[argmax(trials.map(({ gain }) => gain))];
    const { window, nearest } = source;
    const seed = stateOf(departure(pooled([window, ...helped]), nearest) ?? departure(window, nearest)!);
    placed = placed.map((one) => (seed.score(one.window) > one.score ? place(one.window, seed) : one));
    return seed.emission;
  });
}
