import { describe, expect, it } from 'vitest';
import { range, sum } from '@epicseg/core';
import { generator } from '../../../scripts/simulate/random.ts';
import { meanCounts } from '../src/index.ts';
import { QuickLook } from '../src/testing/quick-look.ts';
import { WindowSums } from '../src/testing/window-sums.ts';

const HUGE = 2 ** 31 - 1;

function draw(libraries, bins, meanOf) {
  const random = generator(libraries);
  return range(libraries).map(() => Uint32Array.from(range(bins), (bin) => random.poisson(meanOf(bin))));
}

describe('the kernel equals the plain version', () => {
  it.each([1, 2, 3, 7])('in the mean of %i replicates', (replicates) => {
    const columns = draw(replicates, 40_001, (bin) => (bin % 1000 < 10 ? 300 : 0.3));
    for (const column of columns) column[20_000] = HUGE;
    let carried = replicates >> 1;
    const plain = columns[0].map((_, bin) => {
      const reads = carried + sum(columns.map((column) => column[bin]));
      carried = reads % replicates;
      return (reads - carried) / replicates;
    });
    const readers = columns.map(
      (column) => (from, into) => into.set(column.subarray(from, from + into.length)),
    );
    expect(meanCounts(readers, plain.length).findIndex((count, bin) => count !== plain[bin])).toBe(-1);
  });

  it('in sums that pass 32 bits, with a group that is not compared', () => {
    const groups = [1, 2, 0, 1];
    const columns = draw(4, 101, () => 5).map((column) => column.fill(HUGE, 40, 44));
    const sums = new WindowSums(columns, groups);
    const plain = columns.map((column) => range(102).map((bins) => sum(column.subarray(0, bins))));
    expect(sums.libraries.map((own) => [...own])).toEqual(plain);
    const reads = columns.map((column) => sum(column.subarray(30, 101)));
    expect([0, 1].map((group) => sums.reads(group, 30, 71))).toEqual([reads[2], reads[0] + reads[3]]);
  });

  it.each([1, 4, 16])('in the windows of %i bins that stand out', (width) => {
    const groups = [0, 0, 1, 1];
    const columns = draw(4, 20_000, (bin) => [0.4, 3, 40, 1500][(bin >> 8) % 4]);
    const poisson = { phi: 1, alpha: 0 };
    const model = {
      trend: { knots: [0], shares: [groups.map(() => 0.25)], overall: 0 },
      noise: { laws: [poisson, poisson] },
    };
    const [first, limit] = [3, 19_000];
    const windows = range(limit)
      .filter((at) => at >= first && (at - first) % Math.ceil(width / 2) === 0)
      .map((at) => {
        const counts = columns.map((column) => sum(column.subarray(at, at + width)));
        return { at, reads: sum(counts), later: counts[2] + counts[3] };
      })
      .filter(({ reads }) => reads >= 10);
    const standing = windows.filter(({ reads, later }) => (later - reads / 2) ** 2 / (reads / 4) >= 4.5);

    const examined = [];
    const look = new QuickLook(new WindowSums(columns, groups), groups, model, 0);
    const tested = look.over(first, limit, width, (at, reads) => examined.push([at, reads]));
    expect(tested).toBe(sum(windows.map(({ reads }) => reads)));
    expect(standing.some(({ reads }) => reads > 4096)).toBe(true);
    expect(examined).toEqual(standing.map(({ at, reads }) => [at, reads]));
  });
});
