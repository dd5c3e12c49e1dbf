import { sum } from '@epicseg/core';
import type { LinearTables } from '@epicseg/emissions';
import type { Observations } from '../../data/observations.ts';
import type { Tables } from '../tables.ts';
import { roundUp, Workspace, type Precision } from '../workspace.ts';
import type { Form } from './form.ts';

export function linearForm(
  precision: Precision,
  tables: Tables,
  { logShares }: LinearTables,
  data: Observations,
): Form {
  const marks = data.marks.length;
  const countsWidth = roundUp(marks, 4);
  const space = new Workspace(precision, tables, data, ({ bins, realBytes, stripBytes }) => ({
    logShares: countsWidth * stripBytes,
    counts: (bins + 4) * countsWidth * realBytes,
  }));
  const { kernel, at, realBytes, rowBytes } = space;
  space.writeStrips(at.logShares, marks, (m, k) => logShares[m * tables.states + k] * Math.LOG2E);
  return {
    space,
    emit(from, to) {
      for (let first = 0; first < countsWidth; first += 4) {
        // The last column stands in for those that only pad: their weights are zero.
        const four = [0, 1, 2, 3].map((i) => data.columns[Math.min(first + i, marks - 1)]);
        const wide = sum(four.map((column, i) => (column instanceof Uint32Array ? 1 << i : 0)));
        const copies = four.map((column, i) => space.loadCounts(column.subarray(from, to), i));
        kernel.interleave(at.counts + first * realBytes, countsWidth, to - from, wide, ...copies);
      }
      space.loadClasses(from, to);
      kernel.emitLinear(
        at.emissions,
        at.tops,
        to - from,
        at.counts,
        countsWidth,
        marks,
        at.logShares,
        at.classes,
        at.byClass,
      );
    },
    sumCounts: (from, to) => ({
      counts: space.outerProducts(
        at.counts + from * countsWidth * realBytes,
        marks,
        at.emissions + from * rowBytes,
        to - from,
      ),
    }),
  };
}
