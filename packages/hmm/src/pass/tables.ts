import type { Model } from '@epicseg/core';
import { familyOf, type EmissionTables } from '@epicseg/emissions';
import { supportOf, type Observations } from '../data/observations.ts';

/** A model as the kernel takes it for one dataset, with a column per state. */
export interface Tables {
  readonly states: number;
  readonly emissions: EmissionTables;
  readonly transitions: Float64Array;
  /** One row per sequence, or a single row for all. */
  readonly initial: Float64Array;
}

/** `initial` holds the rows of this dataset's sequences. */
export function buildTables(model: Model, initial: Model['initial'], data: Observations): Tables {
  const states = model.emissions.length;
  const rows = new Float64Array(initial.length * states);
  initial.forEach((row, sequence) => rows.set(row, sequence * states));
  const transitions = new Float64Array(states * states);
  model.transitions.forEach((row, i) => transitions.set(row, i * states));
  return {
    states,
    emissions: familyOf(model.emissions).tables(model, supportOf(data)),
    transitions,
    initial: rows,
  };
}
