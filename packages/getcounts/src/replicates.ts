import { deriveSeed, toColumn, type CountColumn } from '@epicseg/core';
import { mergeReplicates } from '@epicseg/normalize';

/** How the files of one mark become one column. */
export type Replicates = 'median' | 'sum';

export function combine(label: string, columns: readonly CountColumn[], replicates: Replicates): CountColumn {
  if (replicates === 'median' || columns.length === 1) return mergeReplicates(columns, deriveSeed(0, label));
  const total = new Uint32Array(columns[0].length);
  for (const column of columns) for (let bin = 0; bin < total.length; bin++) total[bin] += column[bin];
  return toColumn(total);
}
