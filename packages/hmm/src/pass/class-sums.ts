import { BLANK_CLASS } from '@epicseg/emissions';
import { SCALE_LEVELS } from '../data/control.ts';
import type { UsedRows, Workspace } from './workspace.ts';

/** Posterior-weighted sums over a piece. Each is a matrix with one column per state. */
export interface PieceSums {
  /** Per level of the control: Σ γ, and Σ γ · total count. */
  readonly weights: Float64Array;
  readonly totals: Float64Array;
  /** Σ γ for each class that occurs, if the goal asks. */
  readonly classes?: UsedRows;
}

/** Takes the totals by class out of the workspace. */
export function sumsByLevel(space: Workspace, listClasses: boolean): PieceSums {
  const { states } = space.tables;
  const { classes } = space.data;
  const used = space.drain(space.at.classTotals, classes.totals.length);
  const weights = new Float64Array(SCALE_LEVELS * states);
  const totals = new Float64Array(SCALE_LEVELS * states);
  for (let i = 0; i < used.ids.length; i++) {
    const id = used.ids[i];
    if (id === BLANK_CLASS) used.weights.fill(0, i * states, (i + 1) * states);
    const level = classes.levels[id] * states;
    for (let k = 0; k < states; k++) {
      weights[level + k] += used.weights[i * states + k];
      totals[level + k] += used.weights[i * states + k] * classes.totals[id];
    }
  }
  return { weights, totals, classes: listClasses ? used : undefined };
}
