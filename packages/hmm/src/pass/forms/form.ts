import type { UsedCells, Workspace } from '../workspace.ts';

/** Posterior-weighted sums over the marks' counts, with a column per state. */
export interface CountSums {
  /** From linear tables, per mark: Σ γ · count. */
  readonly counts?: Float64Array;
  /** From lookup tables, per row: Σ γ. */
  readonly rows?: UsedCells;
}

/** Feeds the kernel's entry for one form of emission tables. */
export interface Form {
  readonly space: Workspace;
  /** Computes the emissions of the dataset's bins `from` up to `to`, which become the kernel's bins from 0. */
  emit(from: number, to: number): void;
  /** Over the kernel's bins `from` up to `to`, once posteriors have taken the place of their emissions. */
  sumCounts(from: number, to: number): CountSums;
}
