import { forEachSegment, RecurrenceTally, type Assignment, type Recurrence } from '@epicseg/changes';
import { segmentBins } from '@epicseg/core';
import { writeSegmentation } from '@epicseg/formats';
import type { Experiment } from './experiment.ts';

/** Calibrates on the conditions that have replicates, and writes every sample's segments with their chance of recurring. */
export function writeRecurrence(experiment: Experiment, room: Assignment): Recurrence {
  const { context, to, style, model, bins, files, conditions, store } = experiment;
  const tally = new RecurrenceTally(bins.offsets, model.emissions.length);
  const other = new Uint8Array(bins.count);
  // Each against the next, round the circle: all pairs would cost the square of their number.
  for (const { samples } of conditions.filter(({ samples }) => samples.length > 1)) {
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
