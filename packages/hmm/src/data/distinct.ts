import type { Datasets } from './observations.ts';

/** How many different rows of counts there are, counted no further than `enough`. */
export async function countDistinctRows(datasets: Datasets, enough: number): Promise<number> {
  const rows = new Set<string>();
  for (let index = 0; index < datasets.length && rows.size < enough; index++) {
    const { columns, bins } = await datasets.load(index);
    for (let bin = 0; bin < bins && rows.size < enough; bin++) {
      // Genomes start with long runs of empty bins.
      if (bin === 0 || columns.some((column) => column[bin] !== column[bin - 1])) {
        rows.add(columns.map((column) => column[bin]).join());
      }
    }
  }
  return rows.size;
}
