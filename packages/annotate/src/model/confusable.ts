import { range, sum, type Emission, type Model } from '@epicseg/core';
import jStat from 'jstat';

/** Decoding pools neighbouring bins, but a faint difference that needs more than these is not to be trusted. */
const MOST_BINS = 5;
/** How far the missing marks must raise a pair's errors. Real counts are noisier than the model, so a little is much. */
const LEAST_RISE = { factor: 1.1, plus: 0.02 };

export interface ConfusablePair {
  readonly states: readonly [number, number];
  /** About how often a short stretch of one state is told from the other: 0.5 is a guess, 1 is certain. */
  readonly accuracy: number;
  readonly accuracyWithAll: number;
}

/** The Bhattacharyya distance of two negative multinomials over `marks`, at the wider dispersion of the two. */
function distance(a: Emission, b: Emission, marks: readonly number[]): number {
  const r = Math.min(a.r, b.r);
  const [totalA, totalB] = [a, b].map(({ means }) => sum(marks.map((mark) => means[mark])));
  const common = sum(marks.map((mark) => Math.sqrt(a.means[mark] * b.means[mark])));
  if (r === Infinity) return (totalA + totalB) / 2 - common;
  // r ln(√((1 + A/r)(1 + B/r)) - C/r), in a form that keeps its digits when r is large.
  return r * Math.log1p(Math.expm1((Math.log1p(totalA / r) + Math.log1p(totalB / r)) / 2) - common / r);
}

/** Φ(√(2D)): exact for two normal distributions at Bhattacharyya distance D. */
function accuracyAt(bhattacharyya: number): number {
  return bhattacharyya > 0 ? (1 + jStat.lowRegGamma(0.5, Math.min(bhattacharyya, 50))) / 2 : 0.5;
}

/** The pairs of states that a sample without `missingMarks` cannot tell apart, the worst first. */
export function confusableStates(model: Model, missingMarks: readonly string[]): ConfusablePair[] {
  const { marks, emissions, transitions } = model;
  const all = range(marks.length);
  const kept = all.filter((mark) => !missingMarks.includes(marks[mark]));
  const meanBins = transitions.map((row, state) => 1 / (1 - Math.min(1, row[state])));
  const pairs = emissions.flatMap((second, b) =>
    emissions.slice(0, b).map((first, a): ConfusablePair => {
      const bins = Math.min(meanBins[a], meanBins[b], MOST_BINS);
      return {
        states: [a, b],
        accuracy: accuracyAt(bins * distance(first, second, kept)),
        accuracyWithAll: accuracyAt(bins * distance(first, second, all)),
      };
    }),
  );
  return pairs
    .filter(
      ({ accuracy, accuracyWithAll }) =>
        1 - accuracy > LEAST_RISE.factor * (1 - accuracyWithAll) + LEAST_RISE.plus,
    )
    .sort((a, b) => a.accuracy - b.accuracy);
}
