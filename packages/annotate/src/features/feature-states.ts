import { firstReaching, type Track } from '../segments/track.ts';
import type { Features } from './features.ts';

export const NO_STATE = -1;

/** The states of one feature at a time. The fields are overwritten, so that millions of features make no garbage. */
export class FeatureStates {
  /** The feature's bases in each state. */
  readonly bases: Float64Array;
  /** Their sum. */
  segmented = 0;
  /** The state with the most bases. Of equals, the first from the 5′ end, which does not depend on their numbers. */
  main = NO_STATE;
  /** The state of the 5′ base. */
  atStart = NO_STATE;
  private readonly segmentsOf;

  constructor(
    private readonly features: Features,
    track: Track,
    nstates: number,
  ) {
    this.bases = new Float64Array(nstates);
    this.segmentsOf = features.chroms.map((name) => track.get(name));
  }

  measure(feature: number): void {
    const { bases, features } = this;
    bases.fill(0);
    this.segmented = 0;
    this.main = this.atStart = NO_STATE;
    const segments = this.segmentsOf[features.chrom[feature]];
    if (!segments) return;
    const { start: starts, end: ends, state } = segments;
    const start = features.start[feature];
    const end = features.end[feature];
    const isReverse = features.reverse[feature] === 1;
    const anchor = isReverse ? end - 1 : start;
    const first = firstReaching(segments, start);
    let last = first;
    for (; last < starts.length && starts[last] < end; last++) {
      const shared = Math.max(0, Math.min(end, ends[last]) - Math.max(start, starts[last]));
      bases[state[last]] += shared;
      this.segmented += shared;
      if (this.atStart === NO_STATE && starts[last] <= anchor && anchor < ends[last])
        this.atStart = state[last];
    }
    for (let i = first, most = 0; i < last; i++) {
      const candidate = state[isReverse ? first + last - 1 - i : i];
      if (bases[candidate] > most) most = bases[(this.main = candidate)];
    }
  }
}
