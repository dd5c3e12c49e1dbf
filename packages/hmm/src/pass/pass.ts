import { setImmediate } from 'node:timers/promises';
import { range, type Pool } from '@epicseg/core';
import { runHere, type Job } from './job.ts';
import { cutPieces, pieceCapacity, type Piece } from './pieces.ts';
import type { PieceResult } from './result.ts';
import type { runPieces } from './share.ts';
import type { Edges } from './sweep.ts';

/** Runs pieces somewhere, and returns their results in order. */
export type Executor = (job: Job, pieces: readonly Piece[]) => Promise<PieceResult[]>;

export const onThisThread: Executor = (job, pieces) => Promise.resolve(runHere(job, pieces));

/** Each worker takes the next piece from a shared counter, so all stay busy with one message each. */
export function onPool(pool: Pool): Executor {
  const call = pool.caller<{ runPieces: typeof runPieces }>('hmm');
  return async (job, pieces) => {
    // One piece is not worth a message. The pause lets signals through between passes.
    if (pieces.length === 1) return setImmediate().then(() => onThisThread(job, pieces));
    const next = new Int32Array(new SharedArrayBuffer(4));
    const workers = range(Math.min(pool.threads, pieces.length));
    const results: PieceResult[] = [];
    for (const done of await Promise.all(workers.map(() => call('runPieces', { job, pieces, next })))) {
      for (const [index, result] of done) results[index] = result;
    }
    return results;
  };
}

/** How far two messages may differ, in the ratio of any two states: just above the rounding error. */
const TOLERANCE = { single: 2e-5, double: 1e-10 } as const;

/** By Hilbert's projective distance, which the recursion never increases. */
function agree(a: Float64Array, b: Float64Array, tolerance: number): boolean {
  const ratios = a.map((value, k) => value / b[k]);
  return Math.max(...ratios) <= Math.min(...ratios) * (1 + tolerance);
}

export interface Pass {
  readonly pieces: readonly Piece[];
  readonly results: readonly PieceResult[];
}

/** A piece returns tables of its own, so it takes many bins. */
const PRUNED_PIECE = 65536;

/** Estimates the statistics of a dataset. Its pieces are independent. */
export function runPrunedPass(execute: Executor, job: Job): Promise<PieceResult[]> {
  return execute(job, cutPieces(job.data.offsets, PRUNED_PIECE));
}

/**
 * Forward-backward over a dataset. Pieces run side by side, each guessing the messages at its cuts
 * from a run-up. Then each guess is checked against what the neighbour computed, and a piece that
 * guessed wrong runs again with the true message. So a cut never changes the result.
 */
export async function runPass(execute: Executor, job: Job): Promise<Pass> {
  if (job.data.sequenceWeights) throw new RangeError('an exact pass cannot weigh sequences');
  const pieces = cutPieces(job.data.offsets, pieceCapacity(job.tables.states));
  const results = await execute(job, pieces);
  const tolerance = TOLERANCE[job.precision];
  const edges = (i: number): Edges => results[i].edges!;
  const wrongBefore = (i: number): boolean =>
    !!edges(i).before && !agree(edges(i).before!, edges(i - 1).lastForward, tolerance);
  const wrongAfter = (i: number): boolean =>
    !!edges(i).after && !agree(edges(i).after!, edges(i + 1).firstBackward, tolerance);
  /** Runs pieces again with what their neighbours computed. Returns whether a piece's end depended on its start. */
  const redo = async (wrong: readonly number[]): Promise<boolean> => {
    if (wrong.length === 0) return false;
    const ends = wrong.map((i) => edges(i).lastForward);
    for (const i of wrong) {
      if (wrongBefore(i)) pieces[i] = { ...pieces[i], before: edges(i - 1).lastForward };
      if (wrongAfter(i)) pieces[i] = { ...pieces[i], after: edges(i + 1).firstBackward };
    }
    const redone = await execute(
      job,
      wrong.map((i) => pieces[i]),
    );
    wrong.forEach((i, n) => (results[i] = redone[n]));
    return wrong.some((i, n) => !agree(ends[n], edges(i).lastForward, tolerance));
  };
  // Nearly always a neighbour is right whatever it guessed, so all wrong pieces first run again side by side.
  const remembers = await redo(range(pieces.length).filter((i) => wrongBefore(i) || wrongAfter(i)));
  // A chain that remembers its start across a whole piece also remembers every rounding error on the way.
  if (remembers && job.precision === 'single') return runPass(execute, { ...job, precision: 'double' });
  for (let i = 1; i < pieces.length; i++) if (wrongBefore(i)) await redo([i]);
  for (let i = pieces.length - 2; i >= 0; i--) if (wrongAfter(i)) await redo([i]);
  return { pieces, results };
}
