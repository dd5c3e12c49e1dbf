import { sum } from '@epicseg/core';
import type { Emitter, LookupTables } from '../family.ts';
import { logFactorial, negativeBinomialLine } from '../negative-binomial.ts';
import type { EmissionStatistics } from '../statistics.ts';
import { BLANK_CLASS, type Support } from '../support.ts';
import { columnsOf } from './columns.ts';
import { restrict } from './restrict.ts';
import { addRisingLogs } from './rising.ts';

export const FULL_EVIDENCE = { total: 1, shares: 1 };

/** ln e = evidence.total · ln NB(n) + evidence.shares · ln DM(x | n), where DM is the Dirichlet-multinomial. */
export function tables({ emissions, evidence = FULL_EVIDENCE }: Emitter, support: Support): LookupTables {
  const { marks, totals, scales, counts } = support;
  const states = emissions.length;
  const byClass = new Float64Array(totals.length * states);
  const byCount = new Float64Array(sum(counts.map(({ length }) => length)) * states);
  const usedScales = [...new Set(scales)];
  const scaleIndex = scales.map((scale) => usedScales.indexOf(scale));
  const logFactorials = totals.map(logFactorial);
  const seen = emissions.map((emission) => restrict(emission, marks));
  const columns = emissions.map((_, k) => columnsOf({ byClass, byCount }, support, k));
  seen.forEach(({ mean, totalSpread, shareSpread }, k) => {
    const lines = usedScales.map((scale) => negativeBinomialLine(mean * scale, 1 / totalSpread));
    for (let id = BLANK_CLASS + 1; id < totals.length; id++) {
      const line = lines[scaleIndex[id]];
      byClass[id * states + k] =
        evidence.total * (line.intercept + line.slope * totals[id] - logFactorials[id]);
    }
    addRisingLogs(columns[k].ofTotals, evidence.total, 1, totalSpread);
    addRisingLogs(columns[k].ofTotals, -evidence.shares, 1, shareSpread);
  });
  // Mark by mark, whose rows stay in cache.
  for (let m = 0; m < marks.length; m++) {
    seen.forEach(({ shares, shareSpread }, k) =>
      addRisingLogs(columns[k].ofMarks[m], evidence.shares, shares[m], shareSpread),
    );
  }
  return { form: 'lookup', coefficient: evidence.shares, byClass, byCount };
}

function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

export function expectedLog(model: Emitter, { rows, logCoefficient }: EmissionStatistics): number {
  const ofRows = rows.map((tally) => {
    const { byClass, byCount } = tables(model, tally.support);
    return dot(byClass, tally.byClass) + dot(byCount, tally.byCount);
  });
  return (model.evidence ?? FULL_EVIDENCE).shares * logCoefficient + sum(ofRows);
}
