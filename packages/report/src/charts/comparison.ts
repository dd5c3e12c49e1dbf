import type { Changes } from '@epicseg/annotate';
import { sum } from '@epicseg/core';
import type { Chart } from '../page/content.ts';
import type { Categories } from './axes.ts';
import { heatmap } from './heatmap.ts';
import { linearShading, logShading } from './shadings.ts';

/** Each row's bases, divided among the columns. */
export function changesChart(changes: Changes, rows: Categories, columns: Categories): Chart {
  const values = changes.map((row) => {
    const total = sum(row);
    return row.map((bases) => Number(((100 * bases) / total).toPrecision(3)));
  });
  return heatmap({ rows, columns, measure: 'Bases of the row (%)', values, shading: logShading(100, 3) });
}

/** `same[a][b]` is a share. The diagonal is left empty, so that the colours spread over the pairs. */
export function agreementChart(names: readonly string[], same: readonly (readonly number[])[]): Chart {
  const values = names.map((_, a) => names.map((_, b) => (a === b ? NaN : 100 * same[a][b])));
  const least = Math.floor(values.flat().reduce((low, value) => (value < low ? value : low), 99));
  return heatmap({
    rows: { field: 'Sample', names },
    columns: { field: 'Other sample', title: 'Sample', names },
    measure: 'Same state (%)',
    values,
    shading: linearShading(values, least),
  });
}
