import { normalized, range, shortPathOrder, sum, type Model, type PartialModel } from '@epicseg/core';
import type { Family } from '@epicseg/emissions';
import type { Datasets } from '../data/observations.ts';
import { thinPoints } from '../data/points.ts';

/** The start only places the states roughly, so data with more counts than this are thinned. */
const MOST_START_COUNTS = 16_000_000;
const MOST_COPIES = 100_000;

/** Fills in what a partial model lacks. Its initial probabilities stay as they are, or become one row. */
export async function completeModel(
  partial: PartialModel,
  marks: readonly string[],
  datasets: Datasets,
  family: Family,
): Promise<Model> {
  const { nstates } = partial;
  let emissions = partial.emissions?.map((emission) => family.adopt(emission));
  let shares = range(nstates).map(() => 1 / nstates);
  if (!emissions) {
    ({ emissions, shares } = await family.start(
      await thinPoints(datasets, marks.length, MOST_START_COUNTS / marks.length),
      nstates,
    ));
  }
  return {
    marks,
    emissions,
    transitions: partial.transitions ?? shares.map(() => shares),
    initial: partial.initial ?? [shares],
  };
}

/** The mean of the rows. Equal rows give exactly that row, so a model decodes a sample alone as it does among others. */
export function meanInitial({ initial }: Model): readonly number[] {
  const [first] = initial;
  if (initial.every((row) => row.every((p, k) => p === first[k]))) return first;
  return normalized(first.map((_, k) => sum(initial.map((row) => row[k]))));
}

/**
 * Keeps the model's initial probabilities if they fit the sequences and are not to be averaged.
 * Otherwise it has `copies` of their mean: one per sequence as in EpiCSeg's files, unless that is vast.
 */
export function forSequences(
  model: Model,
  sequences: number,
  collapse: boolean,
  copies = sequences <= MOST_COPIES ? sequences : 1,
): Model {
  if (!collapse && model.initial.length === sequences) return model;
  return { ...model, initial: new Array<readonly number[]>(copies).fill(meanInitial(model)) };
}

/** The states along a short path through their log means. */
export function stateOrder({ emissions }: Model): number[] {
  return shortPathOrder(emissions.map(({ means }) => means.map(Math.log1p)));
}

export function reorderStates(model: Model, order: readonly number[]): Model {
  const reorder = <T>(values: readonly T[]): T[] => order.map((k) => values[k]);
  return {
    ...model,
    emissions: reorder(model.emissions),
    transitions: reorder(model.transitions).map(reorder),
    initial: model.initial.map(reorder),
  };
}
