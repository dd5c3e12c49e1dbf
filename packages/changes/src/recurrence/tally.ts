import { sum } from '@epicseg/core';
import { calibrate, featuresOf, type Cell, type Chance } from './calibration.ts';
import { forEachSegment, type Assignment } from './segments.ts';

/** How far replicates agree. A state without bins has null. */
export interface Recurrence {
  /** Per state: the share of its bins that the next replicate has in it too, and their mean posterior. */
  readonly recurs: readonly (number | null)[];
  readonly confidence: readonly (number | null)[];
  /** The share of all bins in which two replicates differ. */
  readonly differ: number;
}

/** Gathers, a pair of replicates at a time, how often states recur. Its memory does not grow with them. */
export class RecurrenceTally {
  private readonly cells = new Map<number, Cell>();
  private readonly totals: { bins: number; recurred: number; posteriors: number }[];

  constructor(
    private readonly offsets: Uint32Array,
    nstates: number,
  ) {
    this.totals = Array.from({ length: nstates }, () => ({ bins: 0, recurred: 0, posteriors: 0 }));
  }

  /** Looks for the segments of `own` in the states of another replicate. */
  add(own: Assignment, other: Uint8Array): void {
    forEachSegment(this.offsets, own, (state, from, to, posterior) => {
      let recurred = 0;
      for (let bin = from; bin < to; bin++) if (other[bin] === state) recurred++;
      const total = this.totals[state];
      total.bins += to - from;
      total.recurred += recurred;
      total.posteriors += posterior * (to - from);

      const features = featuresOf(posterior, to - from);
      const key = (state * 128 + Math.round(3 * features[1]) + 64) * 128 + Math.round(3 * features[2]);
      let cell = this.cells.get(key);
      if (!cell)
        this.cells.set(key, (cell = { state, segments: 0, recurred: 0, features: features.map(() => 0) }));
      cell.segments++;
      cell.recurred += recurred / (to - from);
      for (let i = 0; i < features.length; i++) cell.features[i] += features[i];
    });
  }

  recurrence(): Recurrence {
    const { totals } = this;
    return {
      recurs: totals.map(({ bins, recurred }) => (bins > 0 ? recurred / bins : null)),
      confidence: totals.map(({ bins, posteriors }) => (bins > 0 ? posteriors / bins : null)),
      differ: 1 - sum(totals.map(({ recurred }) => recurred)) / sum(totals.map(({ bins }) => bins)),
    };
  }

  calibrate(): Chance {
    return calibrate([...this.cells.values()], this.totals.length);
  }
}
