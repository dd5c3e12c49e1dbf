import { countAt } from '@epicseg/core';
import type { Datasets } from './observations.ts';

/** How many different rows of counts there are, counted no further than `enough`. */
export async function countDistinctRows(datasets: Datasets, enough: number): Promise<number> {
  const rows = new Set<string>();
  for (let index = 0; index < datasets.length && rows.size < enough; index++) {
    const { columns, bins } = await datasets.load(index);
    for (let bin = 0; bin < bins && rows.size < enough; bin++) {
      // Genomes start with long runs of empty bins.
      if (bin === 0 || columns.some((column) => countAt(column, bin) !== countAt(column, bin - 1))) {
        rows.add(columns.map((column) => countAt(column, bin)).join());
      }
    }
  }
  return rows.size;
}
