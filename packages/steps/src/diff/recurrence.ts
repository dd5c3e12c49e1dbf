import { forEachSegment, RecurrenceTally, type Assignment, type Recurrence } from '@epicseg/changes';
import { segmentBins, UserError } from '@epicseg/core';
import { writeSegmentation } from '@epicseg/formats';
import { WHY_REPLICATES } from './conditions.ts';
import type { Experiment } from './experiment.ts';

/** Calibrates on the conditions that have replicates, and writes every sample's segments with their chance of recurring. */
export function writeRecurrence(experiment: Experiment, room: Assignment): Recurrence {
  const { context, to, style, model, bins, files, conditions, store, libraries } = experiment;
  const isNew = (sample: number): boolean =>
    model.marks.some((_, mark) => store.has(sample, mark) && !libraries.isCopy(sample, mark));
  const groups = conditions.map(({ samples }) => samples.filter(isNew)).filter(({ length }) => length > 1);
  if (groups.length === 0)
    throw new UserError(
      `the replicates are only copies. ${WHY_REPLICATES} Give matrices of separate experiments.`,
    );
  const tally = new RecurrenceTally(bins.offsets, model.emissions.length);
  const other = new Uint8Array(bins.count);
  // Each against the next, round the circle: all pairs would cost the square of their number.
  for (const samples of groups) {
    samples.forEach((sample, i) =>
      tally.add(store.assignment(sample, room), store.states(samples[(i + 1) % samples.length], other)),
    );
  }
  const chance = tally.calibrate();
  files.forEach(({ label }, sample) => {
    const segmentation = segmentBins(bins, store.assignment(sample, room).states);
    const scores = new Uint16Array(segmentation.state.length);
    let segment = 0;
    forEachSegment(bins.offsets, room, (state, from, to, posterior) => {
      scores[segment++] = Math.round(1000 * chance(state, posterior, to - from));
    });
    writeSegmentation(context.outputs, to.labelledPath('recurrence', label, '.bed'), segmentation, {
      ...style,
      scores,
    });
  });
  return tally.recurrence();
}
