// What a page shows of conditions and libraries. These are stored as changes.json and libraries.json, so a field may
// be added, but none removed or changed. States count from 0, and coordinates are as in BED.
import type { Region } from '@epicseg/core';
import type { Recurrence } from './recurrence/tally.ts';

export interface NearestFeature {
  readonly name: string;
  /** In bases; 0 if the two overlap or touch. */
  readonly distance: number;
}

export interface ChangedRegion extends Region {
  /** Of the two conditions' consensus. */
  readonly before: number;
  readonly after: number;
  /** The window and the mark with the strongest evidence. Over the whole region, a gain and a loss may cancel. */
  readonly core: { readonly start: number; readonly end: number; readonly log2Fold: number };
  readonly mark: string;
  readonly p: number;
  readonly q: number;
  /** For each mark that was tested. */
  readonly log2Folds: readonly number[];
  /** For each annotation; null if it has no feature on the chromosome. */
  readonly nearest: readonly (NearestFeature | null)[];
}

/** A region with its surroundings, in steps of `step` bases. */
export interface Locus extends Region {
  readonly step: number;
  /** Before and after: the state in the middle of each step. */
  readonly states: readonly (readonly number[])[];
  /** Each library's mean count in a bin of each step. */
  readonly tracks: readonly {
    readonly sample: string;
    readonly condition: string;
    readonly mark: string;
    readonly counts: readonly number[];
  }[];
}

export interface MarkSummary {
  readonly mark: string;
  /** The regions in which it has the strongest evidence. */
  readonly gained: number;
  readonly lost: number;
  /** With spike-ins: the fold over the whole genome, and its 95% confidence interval. */
  readonly overall?: { readonly fold: number; readonly least: number; readonly most: number };
}

export interface ContrastSummary {
  /** It is tested against the first. */
  readonly condition: string;
  /** The table with every region. */
  readonly file: string;
  readonly regions: number;
  readonly bases: number;
  /** `statePairs[before][after]`: the bases of those regions. */
  readonly statePairs: readonly (readonly number[])[];
  readonly marks: readonly MarkSummary[];
  /** The share of all bases in which a replicate of each condition differ, significantly or not. */
  readonly replicatesDiffer: number;
  /** By ascending q value. */
  readonly strongest: readonly ChangedRegion[];
  /** Of the first few of those. */
  readonly loci: readonly Locus[];
}

export interface ChangesSummary {
  /** Tells whether the states are those of a given model. */
  readonly statesDigest: string;
  /** The names of the states in the BED files, if they are not their numbers. */
  readonly labels?: readonly string[];
  readonly fdr: number;
  readonly bases: number;
  readonly annotations: readonly string[];
  readonly conditions: readonly { readonly name: string; readonly samples: readonly string[] }[];
  readonly contrasts: readonly ContrastSummary[];
  readonly recurrence: Recurrence;
}

export interface LibrarySummary {
  readonly sample: string;
  readonly mark: string;
  readonly file: string;
  readonly reads: number;
  /** Null where they cannot be told. */
  readonly duplicates: number | null;
  readonly enrichment: number | null;
  readonly withReplicates: number | null;
  readonly spikeInReads: number | null;
  readonly isSuspect: boolean;
}

export interface LibrariesSummary {
  readonly libraries: readonly LibrarySummary[];
  readonly correlations: readonly (readonly number[])[];
  readonly warnings: readonly string[];
}
