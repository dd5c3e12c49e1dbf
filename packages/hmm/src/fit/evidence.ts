// Neighbouring bins of one state are alike beyond what the state explains, so each repeats part of the others'
// evidence. The mean of L such bins varies 1 + 2 Σ (1 - l/L) ρ(l) times as much as that of independent ones,
// where ρ(l) is the correlation at distance l. A bin's weight is the inverse of that.
import { range, sum, unpack, type Evidence, type Model } from '@epicseg/core';
import { BLANK_CLASS } from '@epicseg/emissions';
import { SCALE_LEVELS } from '../data/control.ts';
import { levelOf, type Observations } from '../data/observations.ts';
import type { Executor } from '../pass/pass.ts';
import { roughPath } from '../pass/path.ts';
import { isWide } from './width.ts';

/** L for each factor. The total picks out sharp elements of a few bins; the shares tell domains apart, over more. */
const SPANS = { total: 4, shares: 12 };
const LAGS = Math.ceil(Math.max(SPANS.total, SPANS.shares));

/** ln(1 + count), less its mean over the bins of the same state and level of the control; 0 in a blank bin. */
function residuals(
  data: Observations,
  column: ArrayLike<number>,
  path: Uint8Array,
  states: number,
): Float64Array {
  const [values, groups] = [new Float64Array(data.bins), new Uint16Array(data.bins)];
  const [sums, sizes] = [0, 0].map(() => new Float64Array((states + 1) * SCALE_LEVELS));
  for (let bin = 0; bin < data.bins; bin++) {
    groups[bin] =
      (data.classOf[bin] === BLANK_CLASS ? states : path[bin]) * SCALE_LEVELS + levelOf(data, bin);
    values[bin] = Math.log(1 + column[bin]);
    sums[groups[bin]] += values[bin];
    sizes[groups[bin]]++;
  }
  for (let bin = 0; bin < data.bins; bin++) values[bin] -= sums[groups[bin]] / sizes[groups[bin]];
  return values;
}

/** Adds Σ value(t) · value(t + lag) over the pairs within a sequence. */
function addProducts(products: Float64Array, values: Float64Array, { offsets, weight }: Observations): void {
  for (let sequence = 0; sequence + 1 < offsets.length; sequence++) {
    for (let lag = 0; lag < products.length; lag++) {
      let total = 0;
      for (let bin = offsets[sequence] + lag; bin < offsets[sequence + 1]; bin++)
        total += values[bin] * values[bin - lag];
      products[lag] += weight * total;
    }
  }
}

/** The correlation of residuals at each distance from 0, as a mean over the series that vary. */
function correlationsOf(products: readonly Float64Array[]): number[] {
  const varying = products.filter(([squares]) => squares > 1e-9);
  return range(LAGS).map((lag) => sum(varying.map((row) => row[lag] / row[0])) / Math.max(varying.length, 1));
}

/** Rounded, so that a reader of the model file sees what was used. */
function weightOf(correlations: readonly number[], span: number): number {
  const repeated = sum(correlations.map((rho, lag) => (lag > 0 ? Math.max(1 - lag / span, 0) * rho : 0)));
  return Number((1 / (1 + 2 * Math.max(repeated, 0))).toFixed(3));
}

/** The weights that the residuals about a model's states call for. */
export async function evidenceAbout(
  model: Model,
  sample: readonly Observations[],
  execute: Executor,
): Promise<Evidence> {
  const states = model.emissions.length;
  const [ofMarks, ofTotal] = [model.marks.map(() => new Float64Array(LAGS)), new Float64Array(LAGS)];
  for (const data of sample) {
    const path = await roughPath(model, data, execute);
    const add = (products: Float64Array, column: ArrayLike<number>): void =>
      addProducts(products, residuals(data, column, path, states), data);
    data.marks.forEach((mark, m) => add(ofMarks[mark], unpack(data.columns[m])));
    if (isWide(model))
      add(
        ofTotal,
        Float64Array.from(data.classOf, (id) => data.classes.totals[id]),
      );
  }
  const alike = correlationsOf(ofMarks);
  // In a total of many marks their own noise averages out, and the bias that they share is left.
  const total = weightOf(isWide(model) ? correlationsOf([ofTotal]) : alike, SPANS.total);
  return { total, shares: weightOf(alike, SPANS.shares) };
}
