import { copyInto, range } from '@epicseg/core';
import { kernelWith, type Kernel } from '../kernel.ts';
import { AFTER, BEFORE } from './design.ts';

/** Windows with this many reads or more share the last entry of `table`. */
export const TABULATED_READS = 1 << 12;

/** One mark's cumulative reads over a stretch, in the kernel's memory. Valid until the next is made. */
export class WindowSums {
  readonly kernel: Kernel;
  readonly at: Record<'before' | 'after' | 'table', number>;
  /** `libraries[i][t]` is the sum of the first `t` bins. */
  readonly libraries: readonly Float64Array[];
  /** Room for two numbers by the reads of a window. */
  readonly table: Float64Array;
  private readonly groups: readonly Float64Array[];

  constructor(columns: readonly Uint32Array[], groups: readonly number[]) {
    const { length } = columns[0];
    const bytes = 8 * (length + 1);
    const { kernel, at, buffer } = kernelWith({
      before: bytes,
      after: bytes,
      libraries: columns.length * bytes,
      counts: 4 * length,
      table: 16 * (TABULATED_READS + 1),
    });
    const sumsAt = (address: number): Float64Array => new Float64Array(buffer, address, length + 1);
    [this.kernel, this.at] = [kernel, at];
    this.table = new Float64Array(buffer, at.table, 2 * (TABULATED_READS + 1));
    this.groups = [at.before, at.after].map((address) => sumsAt(address).fill(0));
    this.libraries = range(columns.length).map((i) => {
      const own = at.libraries + i * bytes;
      const group = groups[i] === BEFORE ? at.before : groups[i] === AFTER ? at.after : own;
      copyInto(new Uint32Array(buffer, at.counts, length), columns[i]);
      kernel.cumulate(own, group, at.counts, length);
      return sumsAt(own);
    });
  }

  /** Of one of the two groups that are compared. */
  reads(group: number, from: number, width: number): number {
    const sums = this.groups[group];
    return sums[from + width] - sums[from];
  }
}
