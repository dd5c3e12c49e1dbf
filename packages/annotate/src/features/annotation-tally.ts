import { range } from '@epicseg/core';
import { stateBases, toShares } from '../segments/shares.ts';
import type { Track } from '../segments/track.ts';
import type { Features } from './features.ts';
import { NeighborhoodTally, type Neighborhood } from './neighborhood.ts';
import { OverlapTally, type Overlap } from './overlap.ts';
import { ProfileTally, type Profile } from './profile.ts';

export interface Enrichment {
  readonly overlap: Overlap;
  /** Around the features' 5′ ends. */
  readonly starts: Neighborhood;
  /** Around their 3′ ends. */
  readonly ends: Neighborhood;
}

/** How states are enriched in and around one annotation, pooled over any number of samples. */
export class EnrichmentTally {
  private readonly bases: number[];
  private readonly overlap: OverlapTally;
  private readonly starts: NeighborhoodTally;
  private readonly ends: NeighborhoodTally;

  constructor(features: Features, nstates: number, binSize: number) {
    this.bases = range(nstates).map(() => 0);
    this.overlap = new OverlapTally(features, nstates);
    this.starts = new NeighborhoodTally(features, 'start', nstates, binSize);
    this.ends = new NeighborhoodTally(features, 'end', nstates, binSize);
  }

  add(track: Track): void {
    stateBases(track, this.bases.length).forEach((bases, state) => (this.bases[state] += bases));
    for (const tally of [this.overlap, this.starts, this.ends]) tally.add(track);
  }

  result(): Enrichment {
    const shares = toShares(this.bases);
    return {
      overlap: this.overlap.result(this.bases),
      starts: this.starts.result(shares),
      ends: this.ends.result(shares),
    };
  }
}

export interface AnnotationSummary extends Enrichment {
  readonly profile: Profile;
}

/** Everything that a report says about one annotation, pooled over any number of samples. */
export class AnnotationTally {
  private readonly enrichment: EnrichmentTally;
  private readonly profile: ProfileTally;

  constructor(features: Features, nstates: number, binSize: number) {
    this.enrichment = new EnrichmentTally(features, nstates, binSize);
    this.profile = new ProfileTally(features, nstates);
  }

  add(track: Track): void {
    this.enrichment.add(track);
    this.profile.add(track);
  }

  result(): AnnotationSummary {
    return { ...this.enrichment.result(), profile: this.profile.result() };
  }
}
