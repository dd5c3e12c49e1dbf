import { range, sum, toColumn } from '@epicseg/core';
import { logFactorial } from '@epicseg/emissions';
import { expect, it } from 'vitest';
import { observe } from '../src/data/observations.ts';
import { seeded } from './support/cases.ts';

it.each([1, 7, 8192, 20_003])(
  'totals, histograms and the coefficient of %i bins equal their plain sums',
  (bins) => {
    const random = seeded(bins);
    const values = [5, 300, 200_000, 2 ** 31 - 1].map((top) =>
      range(bins).map((bin) => (bin % 500 === 0 ? top : random.below(4))),
    );
    const data = observe({
      marks: range(4),
      columns: values.map(toColumn),
      offsets: Uint32Array.of(0, bins),
    });
    const totals = range(bins).map((bin) => sum(values.map((column) => column[bin])));
    expect(Array.from(data.classOf, (id) => data.classes.totals[id])).toEqual(totals);
    values.forEach((column, m) => {
      const histogram = new Uint32Array(Math.min(Math.max(...column), 65535) + 1);
      for (const count of column) histogram[Math.min(count, 65535)]++;
      expect([...data.tallies[m].histogram]).toEqual([...histogram]);
    });
    const coefficient = sum(
      totals.map(
        (total, bin) => logFactorial(total) - sum(values.map((column) => logFactorial(column[bin]))),
      ),
    );
    expect(data.logCoefficient / coefficient).toBeCloseTo(1, 9);
  },
);
