import { orderByPosition } from '@epicseg/core';
import type { Track } from '../segments/track.ts';
import { FeatureStates } from './feature-states.ts';
import type { Features } from './features.ts';
import { overlapOf, type Overlap } from './overlap.ts';

/** The features of one name, as if they were an annotation of their own. */
export interface NamedOverlap {
  /** Empty for those without one. */
  readonly name: string;
  readonly featureCount: number;
  readonly overlap: Overlap;
}

/** Each feature's start, moved past the bases that earlier ones of its group cover. */
function startsApart(features: Features, group: Uint32Array, groups: number): Uint32Array {
  const start = features.start.slice();
  const reach = new Uint32Array(groups);
  for (const order of orderByPosition(features)) {
    for (const i of order) {
      start[i] = Math.min(Math.max(start[i], reach[group[i]]), features.end[i]);
      reach[group[i]] = Math.max(reach[group[i]], features.end[i]);
    }
    for (const i of order) reach[group[i]] = 0;
  }
  return start;
}

/** Overlap enrichment for each name in an annotation, pooled over any number of samples. */
export class OverlapByNameTally {
  private readonly groups: { name: string; featureCount: number; shared: Float64Array }[] = [];
  private readonly group: Uint32Array;
  private readonly apart: Features;

  constructor(
    features: Features,
    private readonly nstates: number,
  ) {
    const indexOf = new Map<string, number>();
    this.group = features.start.map((_, i) => {
      const name = features.names?.[i] ?? '';
      if (!indexOf.has(name))
        indexOf.set(name, this.groups.push({ name, featureCount: 0, shared: new Float64Array(nstates) }) - 1);
      const index = indexOf.get(name)!;
      this.groups[index].featureCount++;
      return index;
    });
    this.apart = { ...features, start: startsApart(features, this.group, this.groups.length) };
  }

  add(track: Track): void {
    const { group, groups, nstates } = this;
    const states = new FeatureStates(this.apart, track, nstates);
    for (let i = 0; i < group.length; i++) {
      states.measure(i);
      const { shared } = groups[group[i]];
      for (let state = 0; state < nstates; state++) shared[state] += states.bases[state];
    }
  }

  /** The names that cover most come first. */
  result(stateBases: readonly number[]): NamedOverlap[] {
    return this.groups
      .map(({ shared, ...group }) => ({ ...group, overlap: overlapOf([...shared], stateBases) }))
      .sort((a, b) => b.overlap.share - a.overlap.share);
  }
}
