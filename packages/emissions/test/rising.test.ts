import { range, sum } from '@epicseg/core';
import { expect, it } from 'vitest';
import { addRisingLogs, addRisingSlopes } from '../src/dirichlet/rising.ts';

const COUNTS = Float64Array.of(5000, 0, 1, 2, 31, 32, 33, 7, 200);
const CASES = [1, 0.3, 1e-300].flatMap((p) => [1e-6, 1e-3, 0.2, 1e4].map((v) => [p, v]));
const termwise = (count, term) => sum(range(count).map(term));

it.each([...CASES, [0.3, 0], [0.3, 1e-14]])('sums ln(p + i·v) at p = %d, v = %d', (p, v) => {
  const table = new Float64Array(2 * COUNTS.length).fill(1);
  addRisingLogs({ table, first: 1, step: 2, counts: COUNTS }, 0.5, p, v);
  expect([...table]).toEqual(
    [...COUNTS].flatMap((count) => [
      1,
      expect.closeTo(1 + 0.5 * termwise(count, (i) => Math.log(p + i * v)), 8),
    ]),
  );
});

it.each(CASES)('has their slopes in v at p = %d, v = %d', (p, v) => {
  for (const count of COUNTS.filter((x) => x > 1)) {
    const slopes = { first: 0, second: 0 };
    addRisingSlopes(
      slopes,
      { table: Float64Array.of(3), first: 0, step: 1, counts: Float64Array.of(count) },
      -1,
      p,
      v,
    );
    expect(slopes.first / termwise(count, (i) => (-3 * i) / (p + i * v))).toBeCloseTo(1, 4);
    expect(slopes.second / termwise(count, (i) => 3 * (i / (p + i * v)) ** 2)).toBeCloseTo(1, 3);
  }
});

it.each(CASES)('sums them for a long run of counts at p = %d, v = %d', (p, v) => {
  const counts = Float64Array.from([...range(3000), 4096, 4097, 9000]);
  const table = new Float64Array(counts.length);
  addRisingLogs({ table, first: 0, step: 1, counts }, 1, p, v);
  for (const row of [33, 500, 2999, 3000, 3001, 3002])
    expect(table[row]).toBeCloseTo(
      termwise(counts[row], (i) => Math.log(p + i * v)),
      7,
    );
});
