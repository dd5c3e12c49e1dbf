import { range } from '@epicseg/core';

/** The groups that are compared. Any further one only lends its replicates' noise. */
export const [BEFORE, AFTER] = [0, 1];

/** The libraries of one mark. */
export interface MarkDesign {
  readonly mark: number;
  /** Each library's sample, and its group. */
  readonly samples: readonly number[];
  readonly groups: readonly number[];
  /** Each library's reads. */
  readonly totals: readonly number[];
  /** The libraries are scaled by spike-ins, so a difference in their reads is one of the chromatin. */
  readonly isSpiked: boolean;
}

/** The samples' counts, which need not be in memory. */
export interface CountSource {
  /** Fills `into` from bin `from` on. */
  counts(sample: number, mark: number, from: number, into: Uint32Array): void;
  /** The same for ln of the factor that each sample's control gives each bin; absent without controls. */
  readonly control?: (sample: number, from: number, into: Float32Array) => void;
}

/** For each group, its libraries. */
export function membersOf(groups: readonly number[]): number[][] {
  return range(Math.max(...groups) + 1).map((group) =>
    range(groups.length).filter((i) => groups[i] === group),
  );
}

/** A mark can be tested if both conditions have it, and some condition has it twice. */
export function isTestable({ groups }: Pick<MarkDesign, 'groups'>): boolean {
  return groups.includes(BEFORE) && groups.includes(AFTER) && new Set(groups).size < groups.length;
}
