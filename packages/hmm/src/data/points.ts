import { countAt, range, sum } from '@epicseg/core';
import type { Points } from '@epicseg/emissions';
import { scaleOf } from './control.ts';
import { levelOf, type Datasets } from './observations.ts';

/**
 * Evenly spaced bins of all datasets, about `most` in all, divided by their control's factor.
 * A mark that a dataset lacks takes its mean over the others.
 */
export async function thinPoints(datasets: Datasets, marks: number, most: number): Promise<Points> {
  const parts = range(marks).map((): Float32Array[] => []);
  for (let index = 0; index < datasets.length; index++) {
    const data = await datasets.load(index);
    const count = Math.min(data.bins, Math.ceil(most / datasets.length));
    parts.forEach((part) => part.push(new Float32Array(count).fill(NaN)));
    data.marks.forEach((mark, m) => {
      for (let i = 0; i < count; i++) {
        const bin = Math.floor((i * data.bins) / count);
        parts[mark][index][i] = countAt(data.columns[m], bin) / scaleOf(levelOf(data, bin));
      }
    });
  }
  return parts.map((part) => {
    const seen = part.filter((values) => !Number.isNaN(values[0]));
    const mean = sum(seen.map(sum)) / Math.max(sum(seen.map((values) => values.length)), 1);
    const column = new Float32Array(sum(part.map((values) => values.length)));
    let at = 0;
    for (const values of part) {
      column.set(seen.includes(values) ? values : values.fill(mean), at);
      at += values.length;
    }
    return column;
  });
}
