import { sum, type Emission } from '@epicseg/core';
import { LEAST_MEAN } from '../negative-binomial.ts';

/** Marks with less of a state's reads than this say nothing of its spread. */
const LEAST_PART = 1e-6;

/** A state as some of its marks show it. Spreads are inverses: 1/r for the total, 1/A for the shares. */
export interface Restriction {
  readonly mean: number;
  readonly shares: readonly number[];
  readonly totalSpread: number;
  readonly shareSpread: number;
  /** The derivatives of these spreads in those of the whole state. */
  readonly totalGain: number;
  readonly shareGain: number;
}

/**
 * The shares among some marks are Dirichlet again, exactly. Their total is the state's times a beta-distributed
 * part, and is taken as the negative binomial of the same mean and variance.
 */
export function restrict(
  { r, means, concentration = Infinity }: Emission,
  marks: readonly number[],
): Restriction {
  const floored = means.map((mean) => Math.max(mean, LEAST_MEAN));
  const seen = marks.map((m) => floored[m]);
  const mean = sum(seen);
  const part = marks.length === means.length ? 1 : Math.max(mean / sum(floored), LEAST_PART);
  const partSpread = (1 - part) / (part * (concentration + 1));
  return {
    mean,
    shares: seen.map((value) => value / mean),
    totalSpread: (1 + partSpread) / r + partSpread,
    shareSpread: 1 / (part * concentration),
    totalGain: 1 + partSpread,
    shareGain: 1 / part,
  };
}
