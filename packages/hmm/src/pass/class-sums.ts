import { BLANK_CLASS } from '@epicseg/emissions';
import { SCALE_LEVELS } from '../data/control.ts';
import { rowOfCell, stateOfCell, type UsedCells, type Workspace } from './workspace.ts';

/** Posterior-weighted sums over a piece. Each is a matrix with one column per state. */
export interface PieceSums {
  /** Per level of the control: Σ γ, and Σ γ · total count. */
  readonly weights: Float64Array;
  readonly totals: Float64Array;
  /** Σ γ for each class that occurs, if the goal asks. */
  readonly classes?: UsedCells;
}

/** Takes the totals by class out of the workspace. */
export function sumsByLevel(space: Workspace, listClasses: boolean): PieceSums {
  const { states } = space.tables;
  const { classes } = space.data;
  const used = space.drain(space.at.classTotals, classes.totals.length);
  const weights = new Float64Array(SCALE_LEVELS * states);
  const totals = new Float64Array(SCALE_LEVELS * states);
  for (let i = 0; i < used.cells.length; i++) {
    const id = rowOfCell(used.cells[i]);
    if (id === BLANK_CLASS) used.weights[i] = 0;
    const at = classes.levels[id] * states + stateOfCell(used.cells[i]);
    weights[at] += used.weights[i];
    totals[at] += used.weights[i] * classes.totals[id];
  }
  return { weights, totals, classes: listClasses ? used : undefined };
}
