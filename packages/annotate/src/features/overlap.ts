import { orderByPosition, sum } from '@epicseg/core';
import { firstReaching, type Track } from '../segments/track.ts';
import { forEachFeature, type Features } from './features.ts';

/** ChromHMM's overlap enrichment. */
export interface Overlap {
  /** Per state: the annotation's share of the state over its share of the segmentation; NaN if either is empty. */
  readonly enrichment: readonly number[];
  /** Per state: its bases inside the annotation. */
  readonly bases: readonly number[];
  /** The share of the segmented bases that lies in the annotation. */
  readonly share: number;
}

/** The same bases, with each in one interval only. */
function mergeFeatures(features: Features): Features {
  const [chrom, start, end] = [features.chrom.slice(), features.start.slice(), features.end.slice()];
  let count = 0;
  orderByPosition(features).forEach((order, chromIndex) => {
    const first = count;
    for (const i of order) {
      if (count > first && features.start[i] <= end[count - 1]) {
        end[count - 1] = Math.max(end[count - 1], features.end[i]);
      } else {
        chrom[count] = chromIndex;
        start[count] = features.start[i];
        end[count++] = features.end[i];
      }
    }
  });
  return {
    chroms: features.chroms,
    chrom: chrom.subarray(0, count),
    start: start.subarray(0, count),
    end: end.subarray(0, count),
    reverse: new Uint8Array(count),
  };
}

/** From each state's bases inside the annotation, and in all. */
export function overlapOf(bases: readonly number[], stateBases: readonly number[]): Overlap {
  const share = sum(bases) / sum(stateBases);
  return { enrichment: bases.map((shared, state) => shared / stateBases[state] / share), bases, share };
}

export class OverlapTally {
  private readonly merged: Features;
  private readonly shared: Float64Array;

  constructor(features: Features, nstates: number) {
    this.merged = mergeFeatures(features);
    this.shared = new Float64Array(nstates);
  }

  add(track: Track): void {
    forEachFeature(this.merged, track, (segments, start, end) => {
      const { start: starts, end: ends, state } = segments;
      for (let i = firstReaching(segments, start); i < starts.length && starts[i] < end; i++) {
        this.shared[state[i]] += Math.max(0, Math.min(end, ends[i]) - Math.max(start, starts[i]));
      }
    });
  }

  result(stateBases: readonly number[]): Overlap {
    return overlapOf([...this.shared], stateBases);
  }
}
