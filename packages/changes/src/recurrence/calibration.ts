// A segment's chance of recurring: the share of it that another replicate is expected to put in the same state.
// It is a logistic regression on the segment's posterior and length, with coefficients for each state.
import { range, sum } from '@epicseg/core';
import { Matrix, solve } from 'ml-matrix';

/** Segments of one state and of much the same posterior and length. */
export interface Cell {
  readonly state: number;
  segments: number;
  /** Sums over the segments: of the share that recurred, and of each feature. */
  recurred: number;
  readonly features: number[];
}

export function featuresOf(posterior: number, bins: number): number[] {
  const odds = Math.log((posterior + 0.01) / (1.01 - posterior));
  return [1, odds, Math.log(bins), (odds * Math.log(bins)) / 4];
}

/** A state's coefficients are drawn towards those of all states, as by about so many segments. */
const PULL = 2;
const NEWTON_STEPS = 25;

const logistic = (coefficients: readonly number[], features: readonly number[]): number =>
  1 / (1 + Math.exp(-sum(features.map((feature, i) => feature * coefficients[i]))));

/** Newton's method on the binomial likelihood, less PULL / 2 times the squared distance from `centre`. */
function regress(cells: readonly Cell[], centre: readonly number[]): number[] {
  let coefficients = centre.map(() => 0);
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const gradient = coefficients.map((value, i) => PULL * (centre[i] - value));
    const curvature = Matrix.eye(centre.length).mul(PULL);
    for (const { segments, recurred, features } of cells) {
      const x = features.map((total) => total / segments);
      const p = logistic(coefficients, x);
      x.forEach((a, i) => {
        gradient[i] += a * (recurred - segments * p);
        x.forEach((b, j) => curvature.set(i, j, curvature.get(i, j) + segments * p * (1 - p) * a * b));
      });
    }
    const move = solve(curvature, Matrix.columnVector(gradient)).to1DArray();
    coefficients = coefficients.map((value, i) => value + move[i]);
  }
  return coefficients;
}

export type Chance = (state: number, posterior: number, bins: number) => number;

export function calibrate(cells: readonly Cell[], nstates: number): Chance {
  const common = regress(cells, featuresOf(0, 1).fill(0));
  const byState = range(nstates).map((state) =>
    regress(
      cells.filter((cell) => cell.state === state),
      common,
    ),
  );
  return (state, posterior, bins) => logistic(byState[state], featuresOf(posterior, bins));
}
