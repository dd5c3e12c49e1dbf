import fc from 'fast-check';
import { expect, it } from 'vitest';
import { nearestFinder } from '../src/index.ts';

const interval = fc
  .tuple(fc.nat(200), fc.integer({ min: 1, max: 80 }))
  .map(([start, width]) => ({ start, end: start + width }));
const featuresOf = (list) => ({
  chroms: ['a'],
  chrom: new Uint32Array(list.length),
  start: Uint32Array.from(list, ({ start }) => start),
  end: Uint32Array.from(list, ({ end }) => end),
  reverse: Uint8Array.from(list, ({ reverse }) => Number(reverse ?? 0)),
});

it('finds a feature at the least distance', () => {
  fc.assert(
    fc.property(fc.array(interval, { minLength: 1 }), interval, (list, region) => {
      const gaps = list.map(({ start, end }) => Math.max(start - region.end, region.start - end, 0));
      const { feature, distance } = nearestFinder(featuresOf(list))({ chrom: 'a', ...region });
      expect([distance, gaps[feature]]).toEqual([Math.min(...gaps), Math.min(...gaps)]);
    }),
  );
});

it("prefers, of overlapping features, the one whose 5' end is closest", () => {
  const find = nearestFinder(
    featuresOf([
      { start: 0, end: 900 },
      { start: 10, end: 505, reverse: true },
      { start: 450, end: 600 },
    ]),
  );
  expect(find({ chrom: 'a', start: 490, end: 510 })).toEqual({ feature: 1, distance: 0 });
  expect(find({ chrom: 'b', start: 490, end: 510 })).toBeUndefined();
});
