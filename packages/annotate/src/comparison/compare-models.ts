import { sum, type Model } from '@epicseg/core';
import { measureSignals } from '../labels/signals.ts';
import { matchBySimilarity, type Matching } from './matching.ts';

/** What every mappable state has in common. It makes two quiescent states alike, and unlike a gap. */
const BACKGROUND = 0.25;
const LEAST_SIMILARITY = 0.35;

/** The weighted Jaccard index. */
function jaccard(a: readonly number[], b: readonly number[]): number {
  return sum(a.map((x, i) => Math.min(x, b[i]))) / sum(a.map((x, i) => Math.max(x, b[i])));
}

function describeStates(model: Model, marks: readonly string[]): number[][] {
  const columns = marks.map((mark) => model.marks.indexOf(mark));
  const emissions = model.emissions.map(({ r, means }) => ({ r, means: columns.map((i) => means[i]) }));
  return measureSignals({ ...model, marks, emissions }).map((signal) => [
    ...signal.marks.map(({ level }) => level),
    signal.isGap ? 0 : BACKGROUND,
    signal.isGap ? BACKGROUND : 0,
  ]);
}

/** Matches states by how far each of `marks`, which both models have, stands out. Depth does not matter. */
export function compareModels(first: Model, second: Model, marks: readonly string[]): Matching {
  const [firstStates, secondStates] = [describeStates(first, marks), describeStates(second, marks)];
  const similarity = firstStates.map((a) => secondStates.map((b) => jaccard(a, b)));
  return matchBySimilarity(similarity, LEAST_SIMILARITY);
}
