import type { Model } from '@epicseg/core';
import type { Family } from '@epicseg/emissions';
import type { Datasets } from '../data/observations.ts';
import type { Executor } from '../pass/pass.ts';
import type { Precision } from '../kernel.ts';
import { expect } from './expectation.ts';
import { maximize } from './maximization.ts';

export interface FitOptions {
  readonly execute: Executor;
  readonly family: Family;
  readonly maxiter: number;
  /** Whether the statistics are to hold the states' overlaps. */
  readonly overlaps?: boolean;
  /** Whether only the likely states of each bin are followed. Plain EM never does that. */
  readonly isPruned?: boolean;
  /** Called after each iteration. */
  readonly monitor?: (model: Model) => void;
}

export interface Fit {
  readonly model: Model;
  readonly converged: boolean;
  /** The log-likelihood per bin of the start, and of each model on the way. */
  readonly trace: readonly number[];
}

const SETTLED = 1e-4;
/** Rounding moves a single-precision log-likelihood by less than this per bin. */
const SINGLE_NOISE_PER_BIN = 2e-7;

/** Plain EM, until the log-likelihood moves by under 1e-4. */
export async function baumWelch(
  start: Model,
  datasets: Datasets,
  { execute, family, maxiter, monitor }: FitOptions,
): Promise<Fit> {
  let model = start;
  const trace: number[] = [];
  let previous = NaN;
  let precision: Precision = 'single';
  for (let iteration = 0; iteration < maxiter; iteration++) {
    const statistics = await expect(model, datasets, { execute, family, precision });
    model = maximize(statistics, model, family);
    trace.push(statistics.logLikelihood / statistics.bins);
    monitor?.(model);
    const change = Math.abs(statistics.logLikelihood - previous);
    previous = statistics.logLikelihood;
    if (precision === 'double' && change < SETTLED) return { model, trace, converged: true };
    // Only double precision can tell whether so small a change is real.
    if (precision === 'single' && change < SETTLED + SINGLE_NOISE_PER_BIN * statistics.bins) {
      [precision, previous] = ['double', NaN];
    }
  }
  return { model, trace, converged: false };
}
