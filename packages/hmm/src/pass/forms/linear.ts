import { roundUp } from '@epicseg/core';
import type { LinearTables } from '@epicseg/emissions';
import type { Observations } from '../../data/observations.ts';
import type { Precision } from '../../kernel.ts';
import type { Tables } from '../tables.ts';
import { Workspace } from '../workspace.ts';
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
      for (let m = 0; m < marks; m += 4)
        kernel.interleave(
          at.counts + m * realBytes,
          countsWidth,
          to - from,
          ...space.loadFourColumns(m, from, to),
        );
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
