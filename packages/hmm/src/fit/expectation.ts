import { range, sum, type Model } from '@epicseg/core';
import {
  addCount,
  type EmissionStatistics,
  type Family,
  type Histogram,
  type Stratum,
} from '@epicseg/emissions';
import { SCALE_LEVELS, scaleOf } from '../data/control.ts';
import type { Datasets, Observations } from '../data/observations.ts';
import type { PieceResult } from '../pass/job.ts';
import { runPass, type Executor } from '../pass/pass.ts';
import { buildTables } from '../pass/tables.ts';
import type { Precision } from '../pass/workspace.ts';

/** What the M-step needs: sums over all bins, weighted by the posteriors γ. */
export interface Statistics extends EmissionStatistics {
  logLikelihood: number;
  bins: number;
  readonly transitions: number[][];
  /** The first bin's posterior for each sequence, or their sum if the model has one row for all. */
  readonly starts: number[][];
}

export interface ExpectOptions {
  readonly execute: Executor;
  readonly family: Family;
  readonly precision: Precision;
}

const zeros = (rows: number, columns: number): number[][] =>
  range(rows).map(() => new Array<number>(columns).fill(0));

/** The levels of the control that occur, each with its posterior-weighted sums. */
export function strataOf(data: Observations, results: readonly PieceResult[], states: number): Stratum[] {
  const levels = new Set(data.classes.levels);
  return range(SCALE_LEVELS)
    .filter((level) => levels.has(level))
    .map((level) => {
      const [weights, totals] = [new Float64Array(states), new Float64Array(states)];
      for (const { sums } of results) {
        for (let k = 0; k < states; k++) {
          weights[k] += data.weight * sums!.weights[level * states + k];
          totals[k] += data.weight * sums!.totals[level * states + k];
        }
      }
      return { marks: data.marks, scale: scaleOf(level), weights, totals };
    });
}

export function logLikelihoodOf(data: Observations, results: readonly PieceResult[]): number {
  return data.weight * (data.logCoefficient + sum(results.map((result) => result.logLikelihood)));
}

/** A model has one row of initial probabilities for all, or one per sequence of datasets that share their regions. */
export function initialRows({ initial }: Model, index: number, data: Observations): Model['initial'] {
  const sequences = data.offsets.length - 1;
  return initial.length === 1 ? initial : initial.slice(index * sequences, (index + 1) * sequences);
}

function addPiece(
  statistics: Statistics,
  model: Model,
  data: Observations,
  first: number,
  piece: PieceResult,
): void {
  const states = model.emissions.length;
  const { weight, marks, classes } = data;
  const { sequences, posteriors } = piece.starts!;
  const { classIds, classWeights } = piece.sums!;
  for (let k = 0; k < states; k++) {
    marks.forEach((mark, m) => (statistics.counts[k][mark] += weight * piece.counts![m * states + k]));
    model.transitions[k].forEach(
      (p, j) => (statistics.transitions[k][j] += weight * p * piece.transitions![k * states + j]),
    );
    sequences.forEach((sequence, i) => {
      statistics.starts[model.initial.length === 1 ? 0 : first + sequence][k] +=
        weight * posteriors[i * states + k];
    });
    classIds.forEach((id, i) =>
      addCount(statistics.histograms[k], classes.totals[id], weight * classWeights[i * states + k]),
    );
  }
}

/** The E-step. */
export async function expect(
  model: Model,
  datasets: Datasets,
  { execute, family, precision }: ExpectOptions,
): Promise<Statistics> {
  const states = model.emissions.length;
  const byClass = family.tallies === 'totals by state';
  const statistics: Statistics = {
    logLikelihood: 0,
    logCoefficient: 0,
    bins: 0,
    strata: [],
    counts: zeros(states, model.marks.length),
    transitions: zeros(states, states),
    starts: zeros(model.initial.length, states),
    histograms: range(byClass ? states : 1).map((): Histogram => new Map()),
  };
  for (let index = 0; index < datasets.length; index++) {
    const data = await datasets.load(index);
    const tables = buildTables(model, initialRows(model, index, data), data);
    const { results } = await runPass(execute, {
      data,
      tables,
      precision,
      goal: { kind: 'statistics', byClass },
    });
    for (const piece of results) addPiece(statistics, model, data, index * (data.offsets.length - 1), piece);
    if (!byClass) {
      data.classes.totals.forEach((total, id) =>
        addCount(statistics.histograms[0], total, data.weight * data.classes.sizes[id]),
      );
    }
    statistics.strata.push(...strataOf(data, results, states));
    statistics.logLikelihood += logLikelihoodOf(data, results);
    statistics.logCoefficient += data.weight * data.logCoefficient;
    statistics.bins += data.weight * data.bins;
  }
  return statistics;
}
