import { range, sum } from '@epicseg/core';
import type { Role } from './roles.ts';

/** Clean assays have almost no background, against which a stray read would be a large fold. */
const WIDEST_RANGE = 300;
/** Reads come whole: with under one in a hundred bins, most segments have none, however far under. */
export const LEAST_BACKGROUND = 0.01;
/** Under this mean count, most bins have no read. No ratio makes that a pile-up, or its absence a gap. */
export const SPARSE = 0.25;

/** A mark's mean count in the bulk of the genome. */
export interface Background {
  readonly mean: number;
  /** What folds are taken over: the mean, or a floor where that is too low to divide by. */
  readonly divisor: number;
  /** The mark's highest mean in any state. */
  readonly peak: number;
}

function weightedQuantile(values: readonly number[], weights: readonly number[], p: number): number {
  const order = range(values.length).sort((a, b) => values[a] - values[b]);
  let missing = p * sum(weights);
  return values[order.find((i) => weights[i] > 0 && (missing -= weights[i]) <= 0) ?? order[0]];
}

/** From a mark's mean in each state, at the quantile `p` of the states' `shares`. */
export function backgroundOf(means: readonly number[], shares: readonly number[], p: number): Background {
  const mean = weightedQuantile(means, shares, p);
  const peak = Math.max(...means.filter((_, state) => shares[state] > 0));
  return { mean, peak, divisor: Math.max(mean, peak / WIDEST_RANGE, LEAST_BACKGROUND) };
}

/** One mark in one state. */
export interface Reading {
  readonly role: Role;
  readonly mean: number;
  readonly background: Background;
}

export const foldOf = ({ mean, background }: Reading): number => mean / background.divisor;

/** A gain in copy number raises the background itself, which may still lie under its floor. */
export function withGain(reading: Reading, gain: number): Reading {
  const { background } = reading;
  const mean = gain * background.mean;
  return { ...reading, background: { ...background, mean, divisor: Math.max(mean, background.divisor) } };
}

/** Then a fold says more about how empty the background is than about the state. */
export const hasSparseBackground = ({ background }: Reading): boolean => background.mean < SPARSE;
