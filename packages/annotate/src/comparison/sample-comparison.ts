import { range, sum } from '@epicseg/core';
import { stateBases } from '../segments/shares.ts';
import type { Track } from '../segments/track.ts';
import { measureAgreement, type Agreement } from './agreement.ts';
import { countChanges, type Changes } from './changes.ts';

/** The states kept for comparing every pair, over all samples together. */
const MOST_PROBES = 1 << 22;
const NOT_COVERED = 0xff;

/** One sample against the first. */
export interface SampleChanges {
  readonly changes: Changes;
  readonly agreement: Agreement;
}

export interface PairwiseAgreement {
  /** `same[a][b]`: the share of bases at which two samples are in the same state. */
  readonly same: readonly (readonly number[])[];
  /** Null if exact. Else pairs without the first sample were compared at this many evenly spaced bins. */
  readonly sampledBins: number | null;
}

/** The state in `track` at every `spacing`-th base of `reference`. */
function probe(reference: Track, track: Track, spacing: number, count: number): Uint8Array {
  const states = new Uint8Array(count).fill(NOT_COVERED);
  let filled = 0;
  let skip = 0;
  for (const [chrom, { start, end }] of reference) {
    const other = track.get(chrom);
    for (let i = 0, j = 0; i < start.length; i++) {
      let position = start[i] + skip;
      for (; position < end[i]; position += spacing, filled++) {
        if (!other) continue;
        // Only overlapping regions make a position step back.
        while (j > 0 && other.reach[j - 1] > position) j--;
        while (j < other.reach.length && other.reach[j] <= position) j++;
        if (j < other.reach.length && other.start[j] <= position) states[filled] = other.state[j];
      }
      skip = position - end[i];
    }
  }
  return states;
}

function shareAlike(a: Uint8Array, b: Uint8Array): number {
  let compared = 0;
  let alike = 0;
  for (let i = 0; i < a.length; i++) {
    if (a[i] === NOT_COVERED || b[i] === NOT_COVERED) continue;
    compared++;
    if (a[i] === b[i]) alike++;
  }
  return alike / compared;
}

/** Compares the samples of one model as they arrive. Only the first is kept whole. */
export class SampleComparison {
  private readonly bases: number;
  private readonly sameAsFirst: number[] = [];
  private probes: Uint8Array[] = [];
  private spacing: number;

  constructor(
    readonly first: Track,
    private readonly nstates: number,
    private readonly binSize: number,
  ) {
    this.bases = sum(stateBases(first, nstates));
    this.spacing = binSize;
  }

  /** For each sample after the first. */
  add(track: Track): SampleChanges {
    while ((this.probes.length + 1) * this.probeCount() > MOST_PROBES) this.thin();
    this.probes.push(probe(this.first, track, this.spacing, this.probeCount()));
    const changes = countChanges(this.first, track, this.nstates, this.nstates);
    const agreement = measureAgreement(changes, range(this.nstates));
    this.sameAsFirst.push(agreement.same);
    return { changes, agreement };
  }

  pairwise(): PairwiseAgreement {
    const samples = range(this.probes.length + 1);
    const same = samples.map(() => samples.map(() => 1));
    for (const b of samples) {
      for (const a of range(b)) {
        same[a][b] = same[b][a] =
          a === 0 ? this.sameAsFirst[b - 1] : shareAlike(this.probes[a - 1], this.probes[b - 1]);
      }
    }
    const exact = samples.length <= 2 || this.spacing === this.binSize;
    return { same, sampledBins: exact ? null : this.probeCount() };
  }

  private probeCount(): number {
    return Math.ceil(this.bases / this.spacing);
  }

  private thin(): void {
    this.spacing *= 2;
    this.probes = this.probes.map((states) => new Uint8Array(this.probeCount()).map((_, i) => states[2 * i]));
  }
}
