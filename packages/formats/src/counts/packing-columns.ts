import { range, sharedArray, type CountMatrix, type PackedColumn } from '@epicseg/core';
import type { Columns } from './read-pieces.ts';

/** The packed columns of a matrix that is being read in pieces. */
export class PackingColumns implements Columns {
  columns: Uint8Array[] = [];
  /** Per mark: bin · 2^16 + count, which sorts by bin. */
  private readonly large: number[][];

  constructor(private readonly marks: readonly string[]) {
    this.large = marks.map(() => []);
  }

  allocate(bins: number): void {
    try {
      this.columns = this.marks.map(() => sharedArray(Uint8Array, bins));
    } catch {
      // The reading then gives up, and the plain one words the lack of memory.
      this.columns = this.marks.map(() => sharedArray(Uint8Array, 0));
    }
  }

  setLarge(bin: number, mark: number, count: number): void {
    this.large[mark].push(bin * 2 ** 16 + count);
  }

  finish(bins: number): CountMatrix<PackedColumn> {
    const columns = range(this.marks.length).map((mark): PackedColumn => {
      const large = Float64Array.from(this.large[mark]).sort();
      const [largeBins, largeCounts] = [
        sharedArray(Uint32Array, large.length),
        sharedArray(Uint16Array, large.length),
      ];
      large.forEach((both, i) => {
        largeBins[i] = Math.floor(both / 2 ** 16);
        largeCounts[i] = both % 2 ** 16;
      });
      return { length: bins, bytes: this.columns[mark].subarray(0, bins), largeBins, largeCounts };
    });
    return { marks: this.marks, columns, bins };
  }
}
