import { lowerBound, range, sharedArray, type Bins } from '@epicseg/core';
import type { CountAdder } from './shared-counts.ts';

/** The regions, sorted by chromosome and start, in shared memory. */
export interface RegionTable {
  readonly binSize: number;
  /** Chromosome `c` has the rows from `firstRow[c]` up to `firstRow[c + 1]`. */
  readonly firstRow: Int32Array;
  readonly start: Float64Array;
  readonly end: Float64Array;
  /** The largest end among a row and those before it on its chromosome. */
  readonly reach: Float64Array;
  readonly firstBin: Uint32Array;
}

/** `names` numbers the chromosomes, and holds all that the regions lie on. */
export function tabulateRegions({ regions, binSize, offsets }: Bins, names: readonly string[]): RegionTable {
  const numbers = new Map(names.map((name, i) => [name, i]));
  const chroms = regions.map(({ chrom }) => numbers.get(chrom)!);
  const order = range(regions.length).sort(
    (a, b) => chroms[a] - chroms[b] || regions[a].start - regions[b].start,
  );
  const [start, end, reach] = range(3).map(() => sharedArray(Float64Array, order.length));
  const firstBin = sharedArray(Uint32Array, order.length);
  const firstRow = sharedArray(Int32Array, names.length + 1);
  for (const chrom of chroms) firstRow[chrom + 1]++;
  for (let chrom = 0; chrom < names.length; chrom++) firstRow[chrom + 1] += firstRow[chrom];
  order.forEach((index, row) => {
    ({ start: start[row], end: end[row] } = regions[index]);
    reach[row] = row === firstRow[chroms[index]] ? end[row] : Math.max(end[row], reach[row - 1]);
    firstBin[row] = offsets[index];
  });
  return { binSize, firstRow, start, end, reach, firstBin };
}

/**
 * Adds positions to the bins that hold them. It remembers the stretch over which the same regions
 * apply, so sorted reads seldom need a search.
 */
export class BinFinder {
  private chrom = -1;
  private from = 0;
  private to = 0;
  private readonly rows: number[] = [];

  constructor(
    private readonly table: RegionTable,
    private readonly adder: Pick<CountAdder, 'add'>,
  ) {}

  /** False if no region holds the position. */
  add(chrom: number, position: number): boolean {
    if (chrom !== this.chrom || position < this.from || position >= this.to) this.seek(chrom, position);
    const { rows, table } = this;
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      this.adder.add(table.firstBin[row] + (((position - table.start[row]) / table.binSize) >>> 0));
    }
    return rows.length > 0;
  }

  private seek(chrom: number, position: number): void {
    const { firstRow, start, end, reach } = this.table;
    const [first, last] = [firstRow[chrom], firstRow[chrom + 1]];
    let row = first + lowerBound(start.subarray(first, last), position + 1);
    this.chrom = chrom;
    this.from = row > first ? start[row - 1] : -Infinity;
    this.to = row < last ? start[row] : Infinity;
    this.rows.length = 0;
    for (row--; row >= first && reach[row] > position; row--) {
      if (end[row] > position) {
        this.rows.push(row);
        this.to = Math.min(this.to, end[row]);
      } else this.from = Math.max(this.from, end[row]);
    }
    if (row >= first) this.from = Math.max(this.from, reach[row]);
  }
}
