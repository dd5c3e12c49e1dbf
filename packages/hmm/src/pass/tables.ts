import { sum, type Model } from '@epicseg/core';
import { scaleOf } from '../data/control.ts';
import { BLANK_CLASS, type Observations } from '../data/observations.ts';
import { LEAST_MEAN, logFactorial, logRising, negativeBinomialLine } from '../distribution.ts';

/**
 * A model as the kernel takes it for one dataset, with a column per state. An emission factors into
 * a negative binomial for the bin's total and a multinomial for how the marks share it.
 */
export interface Tables {
  readonly states: number;
  /** Per class: ln NB(total). */
  readonly byClass: Float64Array;
  /** Per mark that the dataset has: ln of its share of the total. */
  readonly logShares: Float64Array;
  readonly transitions: Float64Array;
  /** One row per sequence, or a single row for all. */
  readonly initial: Float64Array;
}

/** `initial` holds the rows of this dataset's sequences. */
export function buildTables(
  model: Model,
  initial: Model['initial'],
  { marks, classes }: Observations,
): Tables {
  const states = model.emissions.length;
  const byClass = new Float64Array(classes.totals.length * states);
  const logShares = new Float64Array(marks.length * states);
  const usedLevels = [...new Set(classes.levels)];
  const byDispersion = new Map<number, number[]>();
  model.emissions.forEach(({ r, means }, k) => {
    const seen = marks.map((m) => Math.max(means[m], LEAST_MEAN));
    const mean = sum(seen);
    seen.forEach((value, m) => (logShares[m * states + k] = Math.log(value) - Math.log(mean)));
    if (!byDispersion.has(r)) {
      const rising = logRising(r);
      byDispersion.set(
        r,
        classes.totals.map((n) => rising(n) - logFactorial(n)),
      );
    }
    const constants = byDispersion.get(r)!;
    const lines: ReturnType<typeof negativeBinomialLine>[] = [];
    for (const level of usedLevels) lines[level] = negativeBinomialLine(mean * scaleOf(level), r);
    for (let id = BLANK_CLASS + 1; id < constants.length; id++) {
      const { intercept, slope } = lines[classes.levels[id]];
      byClass[id * states + k] = constants[id] + intercept + slope * classes.totals[id];
    }
  });
  const rows = new Float64Array(initial.length * states);
  initial.forEach((row, sequence) => rows.set(row, sequence * states));
  return {
    states,
    byClass,
    logShares,
    transitions: Float64Array.from(model.transitions.flat()),
    initial: rows,
  };
}
