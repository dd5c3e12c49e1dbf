import type { Support } from '../support.ts';
import type { Column } from './rising.ts';

interface RowTables {
  readonly byClass: Float64Array;
  readonly byCount: Float64Array;
}

/** State k's part of a pair of tables: the column of the totals, and one for each mark. */
export function columnsOf(
  { byClass, byCount }: RowTables,
  { totals, counts }: Support,
  k: number,
): { ofTotals: Column; ofMarks: Column[] } {
  const step = byClass.length / totals.length;
  let rows = 0;
  return {
    ofTotals: { table: byClass, first: k, step, counts: totals },
    ofMarks: counts.map((values) => {
      const first = rows * step + k;
      rows += values.length;
      return { table: byCount, first, step, counts: values };
    }),
  };
}
