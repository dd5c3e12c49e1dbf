import { range, toColumn } from '@epicseg/core';
import { expect, it } from 'vitest';
import { controlLevels, scaleOf } from '../src/data/control.ts';

const scalesOf = (counts, offsets) =>
  Array.from(controlLevels(toColumn(counts), Uint32Array.from(offsets)), scaleOf);

it('follows copy number relative to the usual depth, within its bounds', () => {
  const depths = [4, 4, 8, 4, 0, 4, 16, 4, 4];
  const scales = scalesOf(
    depths.flatMap((depth) => Array(1000).fill(depth)),
    [0, 9000],
  );
  expect(depths.map((_, i) => scales[i * 1000 + 500])).toEqual([1, 1, 2, 1, 0.25, 1, 4, 1, 1]);
});

it('lets no window reach into the next region', () => {
  const scales = scalesOf([...Array(900).fill(3), ...Array(100).fill(12)], [0, 900, 1000]);
  expect([scales[899], scales[900]]).toEqual([1, 4]);
});

it('is not lifted by a pile-up', () => {
  expect(
    new Set(
      scalesOf(
        range(2000).map((bin) => (bin === 700 ? 50_000 : 2)),
        [0, 2000],
      ),
    ),
  ).toEqual(new Set([1]));
});

it('finds the usual depth when the only reads lie in one short region', () => {
  expect(scalesOf([0, 0, 50, 50, 0, 0], [0, 2, 4, 6])).toEqual([0.25, 0.25, 1, 1, 0.25, 0.25]);
});

it('corrects little where a window holds too few reads to tell', () => {
  const counts = range(4000).map((bin) => Number([7, 2100, 2200, 2300].includes(bin)));
  expect(new Set(scalesOf(counts, [0, 1000, 2000, 4000]))).toEqual(new Set([1]));
});
