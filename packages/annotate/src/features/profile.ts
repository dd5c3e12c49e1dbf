import { range } from '@epicseg/core';
import { firstReaching, type Track } from '../segments/track.ts';
import { forEachFeature, type Features } from './features.ts';

const FLANK = 5000;
/** A profile has a column per base, so domains and chromosome arms are squeezed into this width. */
const WIDEST = 500_000;

/** EpiCSeg's profile: features read 5′ to 3′ and stretched to one width, between unstretched flanks. */
export interface Profile {
  /** What features are stretched to: their median width, up to 500 kb. */
  readonly width: number;
  readonly flank: number;
  /** `counts[state][i]`: the features in that state at offset `i + 1 - flank`. A feature's first base is 1. */
  readonly counts: readonly Float64Array[];
}

/** Halves go to the even neighbour, as in R. */
function roundHalfEven(value: number): number {
  const rounded = Math.floor(value + 0.5);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

function medianWidth({ start, end }: Features): number {
  if (start.length === 0) return 1;
  const widths = end.map((position, i) => position - start[i]).sort();
  return roundHalfEven((widths[(widths.length - 1) >> 1] + widths[widths.length >> 1]) / 2);
}

/** Where a distance into a feature of width `from` lands in one of width `to`. */
function stretch(distance: number, from: number, to: number): number {
  if (distance <= 0) return distance;
  return distance <= from ? roundHalfEven((distance * to) / from) : distance + to - from;
}

export class ProfileTally {
  private readonly width: number;
  /** Per state, the change in the count from each offset to the next. */
  private readonly steps: Float64Array[];

  constructor(
    private readonly features: Features,
    nstates: number,
  ) {
    this.width = Math.min(medianWidth(features), WIDEST);
    this.steps = range(nstates).map(() => new Float64Array(this.width + 2 * FLANK + 1));
  }

  add(track: Track): void {
    const { width, steps } = this;
    const columns = width + 2 * FLANK;
    forEachFeature(this.features, track, (segments, start, end, reverse) => {
      const { start: starts, end: ends, state } = segments;
      for (let i = firstReaching(segments, start - FLANK); i < starts.length; i++) {
        if (starts[i] >= end + FLANK) break;
        const fromStart = starts[i] - start;
        const fromEnd = end - ends[i];
        const first = Math.max(0, FLANK + stretch(reverse ? fromEnd : fromStart, end - start, width));
        const trimmed = Math.max(0, FLANK + stretch(reverse ? fromStart : fromEnd, end - start, width));
        if (first >= columns - trimmed) continue;
        steps[state[i]][first]++;
        steps[state[i]][columns - trimmed]--;
      }
    });
  }

  result(): Profile {
    const counts = this.steps.map((steps) => {
      const row = steps.slice(0, -1);
      for (let i = 1; i < row.length; i++) row[i] += row[i - 1];
      return row;
    });
    return { width: this.width, flank: FLANK, counts };
  }
}
