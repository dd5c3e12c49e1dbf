// Spares most windows the test: z² = (reads after − expected)² / variance, given the reads of both groups together.
import { AFTER, BEFORE } from './design.ts';
import { sharesAt } from './trend.ts';
import type { WindowModel } from './window-test.ts';
import { TABULATED_READS, type WindowSums } from './window-sums.ts';
import { LEAST_READS, stepOf } from './windows.ts';

/** Short of the 5.6 that evidence takes where a window has the usual variance. */
const LEAST_Z_SQUARED = 4.5;

export class QuickLook {
  private readonly shares: Float64Array;
  /** By the reads of both groups: those expected after, and the distance from that which deserves the test; 0 until known. */
  private readonly table: Float64Array;

  /** `tolerated` is the difference in an average library that the test would let pass. */
  constructor(
    private readonly sums: WindowSums,
    private readonly groups: readonly number[],
    private readonly model: WindowModel,
    private readonly tolerated: number,
  ) {
    this.shares = new Float64Array(groups.length);
    this.table = sums.table.fill(0);
  }

  /** Calls `examine` for the windows that deserve it, and returns the reads of all that could have. */
  over(first: number, limit: number, width: number, examine: (at: number, reads: number) => void): number {
    const { sums, table } = this;
    const { kernel } = sums;
    const { before, after, table: address } = sums.at;
    const step = stepOf(width);
    for (let at = first; ; at += step) {
      at = kernel.skipUsual(before, after, at, limit, width, step, LEAST_READS, address, TABULATED_READS);
      if (at === limit) return kernel.takeTested();
      const later = sums.reads(AFTER, at, width);
      const reads = sums.reads(BEFORE, at, width) + later;
      const entry = 2 * (reads < TABULATED_READS ? reads | 0 : TABULATED_READS);
      if (table[entry + 1] === 0) this.tabulate(reads, entry);
      const standsOut = Math.abs(later - table[entry]) >= table[entry + 1];
      if (reads >= TABULATED_READS) table[entry + 1] = 0;
      if (standsOut) examine(at, reads);
    }
  }

  private tabulate(reads: number, entry: number): void {
    sharesAt(this.model.trend, reads, this.shares);
    const before = this.shareOf(BEFORE);
    const whole = before + this.shareOf(AFTER);
    const p = 1 - before / whole;
    let variance = 0;
    for (let i = 0; i < this.groups.length; i++) {
      const group = this.groups[i];
      if (group > AFTER) continue;
      const { phi, alpha } = this.model.noise.laws[group];
      const mean = (reads * this.shares[i]) / whole;
      variance += (group === AFTER ? 1 - p : p) ** 2 * mean * (phi + alpha * mean);
    }
    // With much noise or very unequal groups, the distance may be more than there is room for.
    const distance = Math.min(Math.sqrt(LEAST_Z_SQUARED * variance), 0.75 * reads * Math.min(p, 1 - p));
    this.table[entry] = reads * p;
    this.table[entry + 1] = Math.max(
      distance,
      0.9 * this.tolerated * this.groups.length * whole * p * (1 - p),
    );
  }

  private shareOf(group: number): number {
    const { groups, shares } = this;
    let share = 0;
    for (let i = 0; i < groups.length; i++) if (groups[i] === group) share += shares[i];
    return share;
  }
}
