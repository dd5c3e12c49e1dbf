import { range, sum } from '@epicseg/core';
import { firstReaching, type Track } from '../segments/track.ts';
import { forEachFeature, type Features } from './features.ts';

const BINS_EACH_SIDE = 10;
const POSITIONS = 2 * BINS_EACH_SIDE + 1;

/** A feature's first base or its last, read 5′ to 3′. */
type Anchor = 'start' | 'end';

/** ChromHMM's neighbourhood enrichment. */
export interface Neighborhood {
  /** Bases from the anchor; upstream is negative. */
  readonly offsets: readonly number[];
  /** `enrichment[state][i]`: the state's share of the anchors over its share of the genome; NaN if either is empty. */
  readonly enrichment: readonly (readonly number[])[];
}

export class NeighborhoodTally {
  /** `anchors[position][state]`, upstream first. */
  private readonly anchors: Float64Array[];

  constructor(
    private readonly features: Features,
    private readonly anchor: Anchor,
    nstates: number,
    private readonly binSize: number,
  ) {
    this.anchors = range(POSITIONS).map(() => new Float64Array(nstates));
  }

  add(track: Track): void {
    const { anchors, binSize } = this;
    const atStart = this.anchor === 'start';
    forEachFeature(this.features, track, (segments, start, end, reverse) => {
      const { start: starts, reach, state } = segments;
      let position = (atStart === reverse ? end - 1 : start) - BINS_EACH_SIDE * binSize;
      let i = firstReaching(segments, position);
      for (let step = 0; step < POSITIONS; step++, position += binSize) {
        // ChromHMM rounds towards zero, so its first bin reaches one bin before the chromosome.
        const base = position < 0 && position > -binSize ? 0 : position;
        while (i < reach.length && reach[i] <= base) i++;
        if (i === reach.length) break;
        if (starts[i] <= base) anchors[reverse ? POSITIONS - 1 - step : step][state[i]]++;
      }
    });
  }

  result(shares: readonly number[]): Neighborhood {
    const totals = this.anchors.map(sum);
    return {
      offsets: range(POSITIONS).map((step) => (step - BINS_EACH_SIDE) * this.binSize),
      enrichment: shares.map((share, state) =>
        this.anchors.map((anchors, step) => anchors[state] / totals[step] / share),
      ),
    };
  }
}
