import { Random, sum, unpack, type Model } from '@epicseg/core';
import type { Family } from '@epicseg/emissions';
import type { Observations } from '../data/observations.ts';
import { addStates } from './grow.ts';
import { seedStates } from './seeds.ts';
import { drawWindows } from './windows.ts';

export function oneState(sample: readonly Observations[], marks: readonly string[], family: Family): Model {
  const [reads, bins] = [marks.map(() => 0), marks.map(() => 0)];
  for (const data of sample) {
    data.marks.forEach((mark, m) => {
      reads[mark] += data.weight * sum(unpack(data.columns[m]));
      bins[mark] += data.weight * data.bins;
    });
  }
  const emission = family.stateWith(reads.map((total, m) => total / Math.max(bins[m], 1)));
  return { marks, emissions: [emission], transitions: [[1]], initial: [[1]] };
}

/** A valid model of the given size at once, with no training. */
export function roughModel(
  sample: readonly Observations[],
  marks: readonly string[],
  family: Family,
  states: number,
  seed: number,
): Model {
  const random = new Random(seed);
  const start = oneState(sample, marks, family);
  return addStates(start, seedStates(start, states - 1, drawWindows(sample, false, random), random));
}
