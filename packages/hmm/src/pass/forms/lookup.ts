import type { LookupTables } from '@epicseg/emissions';
import type { Observations } from '../../data/observations.ts';
import type { Tables } from '../tables.ts';
import { Workspace, type Precision } from '../workspace.ts';
import type { Form } from './form.ts';

export function lookupForm(
  precision: Precision,
  tables: Tables,
  { byCount }: LookupTables,
  data: Observations,
): Form {
  const marks = data.marks.length;
  const rows = byCount.length / tables.states;
  const space = new Workspace(precision, tables, data, ({ bins, realBytes, width }) => ({
    byCount: rows * width * realBytes,
    values: rows * 4,
    rows: bins * marks * 4,
    countTotals: rows * width * 8,
  }));
  const { kernel, at } = space;
  space.writeLogs(at.byCount, byCount, 0);
  space.doubles(at.countTotals, rows * space.width).fill(0);
  const values = new Uint32Array(kernel.memory.buffer, at.values, rows);
  let next = 0;
  const firstRows = data.tallies.map(({ counts }) => {
    values.set(counts, next);
    return (next += counts.length) - counts.length;
  });
  return {
    space,
    emit(from, to) {
      data.columns.forEach((column, m) => {
        const copy = space.loadCounts(column.subarray(from, to), 0);
        const isWide = Number(column instanceof Uint32Array);
        kernel.locate(
          at.rows + m * 4,
          marks,
          to - from,
          copy,
          isWide,
          firstRows[m],
          at.values + firstRows[m] * 4,
          data.tallies[m].counts.length,
        );
      });
      space.loadClasses(from, to);
      kernel.emitLookup(at.emissions, at.tops, to - from, at.rows, marks, at.byCount, at.classes, at.byClass);
    },
    sumCounts(from, to) {
      kernel.addByCount(at.countTotals, at.rows, marks, at.emissions, from, to);
      return { rows: space.drain(at.countTotals, rows) };
    },
  };
}
