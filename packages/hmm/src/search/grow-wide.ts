// Growing a model of many marks, as a stacked one is. Its states are many and rare, and most differ in few marks.
import type { Model, Random } from '@epicseg/core';
import type { Observations } from '../data/observations.ts';
import { onThisThread } from '../pass/pass.ts';
import { roughPath } from '../pass/path.ts';
import { addStates } from './grow.ts';
import { seedWideStates } from './wide-seeds.ts';
import { drawWindows, drawWithinSegments } from './windows.ts';

/** A stage adds as many states as there are, within these bounds. */
const STAGE = { least: 12, most: 30 };

/** Grows in stages, each from the segments of the last. The states of the last stage are left untrained. */
export async function growWide(
  start: Model,
  peak: number,
  sample: readonly Observations[],
  random: Random,
  train: (model: Model) => Promise<Model>,
): Promise<Model> {
  const size = start.emissions.length;
  if (size === peak) return start;
  const paths: Uint8Array[] = [];
  if (size > 1) for (const data of sample) paths.push(await roughPath(start, data, onThisThread));
  const windows =
    size > 1
      ? drawWithinSegments(sample, paths, random)
      : drawWindows(sample, false, random).map((window) => ({ window, state: 0 }));
  const count = Math.min(Math.max(size, STAGE.least), STAGE.most, peak - size);
  const grown = addStates(start, seedWideStates(start, count, windows, random));
  return size + count === peak ? grown : growWide(await train(grown), peak, sample, random, train);
}
