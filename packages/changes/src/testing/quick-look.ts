// Spares most windows the test: z² = (reads after − expected)² / variance, given the reads of both groups together.
import { AFTER, BEFORE } from './design.ts';
import { sharesAt } from './trend.ts';
import type { WindowModel } from './window-test.ts';
import { LEAST_READS, stepOf } from './windows.ts';

/** Short of the 5.6 that evidence takes where a window has the usual variance. */
const LEAST_Z_SQUARED = 4.5;
const TABULATED_READS = 1 << 12;

export class QuickLook {
  private readonly shares: Float64Array;
  /** By the reads of both groups: those expected after, and the distance from that which deserves the test. */
  private readonly expected = new Float64Array(TABULATED_READS + 1);
  private readonly reach = new Float64Array(TABULATED_READS + 1);

  /** `tolerated` is the difference in an average library that the test would let pass. */
  constructor(
    private readonly groups: readonly number[],
    private readonly model: WindowModel,
    private readonly tolerated: number,
  ) {
    this.shares = new Float64Array(groups.length);
  }

  /** Calls `examine` for the windows that deserve it, and returns the reads of all that could have. The sums are cumulative. */
  over(
    all: Float64Array,
    after: Float64Array,
    first: number,
    limit: number,
    width: number,
    examine: (at: number) => void,
  ): number {
    const { expected, reach } = this;
    const step = stepOf(width);
    let tested = 0;
    for (let at = first; at < limit; at += step) {
      const reads = all[at + width] - all[at];
      if (reads < LEAST_READS) continue;
      tested += reads;
      const slot = reads < TABULATED_READS ? reads | 0 : TABULATED_READS;
      if (slot === TABULATED_READS || reach[slot] === 0) this.tabulate(reads, slot);
      if (Math.abs(after[at + width] - after[at] - expected[slot]) >= reach[slot]) examine(at);
    }
    return tested;
  }

  private tabulate(reads: number, slot: number): void {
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
    this.expected[slot] = reads * p;
    this.reach[slot] = Math.max(distance, 0.9 * this.tolerated * this.groups.length * whole * p * (1 - p));
  }

  private shareOf(group: number): number {
    const { groups, shares } = this;
    let share = 0;
    for (let i = 0; i < groups.length; i++) if (groups[i] === group) share += shares[i];
    return share;
  }
}
