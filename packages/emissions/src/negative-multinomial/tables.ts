import { sum } from '@epicseg/core';
import type { EmissionTables, Emitter } from '../family.ts';
import { LEAST_MEAN, logFactorial, logRising, negativeBinomialLine } from '../negative-binomial.ts';
import { BLANK_CLASS, type Support } from '../support.ts';

/** An emission factors into a negative binomial for the bin's total and a multinomial for how the marks share it. */
export function tables({ emissions }: Emitter, { marks, totals, scales }: Support): EmissionTables {
  const states = emissions.length;
  const byClass = new Float64Array(totals.length * states);
  const logShares = new Float64Array(marks.length * states);
  const usedScales = [...new Set(scales)];
  const scaleIndex = scales.map((scale) => usedScales.indexOf(scale));
  const byDispersion = new Map<number, Float64Array>();
  emissions.forEach(({ r, means }, k) => {
    const seen = marks.map((m) => Math.max(means[m], LEAST_MEAN));
    const mean = sum(seen);
    seen.forEach((value, m) => (logShares[m * states + k] = Math.log(value) - Math.log(mean)));
    if (!byDispersion.has(r)) {
      const rising = logRising(r);
      byDispersion.set(
        r,
        totals.map((n) => rising(n) - logFactorial(n)),
      );
    }
    const constants = byDispersion.get(r)!;
    const lines = usedScales.map((scale) => negativeBinomialLine(mean * scale, r));
    for (let id = BLANK_CLASS + 1; id < constants.length; id++) {
      const { intercept, slope } = lines[scaleIndex[id]];
      byClass[id * states + k] = constants[id] + intercept + slope * totals[id];
    }
  });
  return { form: 'linear', coefficient: 1, byClass, logShares };
}
