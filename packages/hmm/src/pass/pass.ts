import { setImmediate } from 'node:timers/promises';
import { range, type Pool } from '@epicseg/core';
import { pieceRunner, type Job, type PieceResult } from './job.ts';
import { cutPieces, type Piece } from './pieces.ts';
import type { runPieces } from './share.ts';

/** Runs pieces somewhere, and returns their results in order. */
export type Executor = (job: Job, pieces: readonly Piece[]) => Promise<PieceResult[]>;

export const onThisThread: Executor = (job, pieces) => Promise.resolve(pieces.map(pieceRunner(job)));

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

/**
 * Forward-backward over a dataset. Pieces run side by side, each guessing the messages at its cuts
 * from a run-up. Then each guess is checked against what the neighbour computed, and a piece that
 * guessed wrong runs again with the true message. So a cut never changes the result.
 */
export async function runPass(execute: Executor, job: Job): Promise<Pass> {
  const pieces = cutPieces(job.data.offsets, job.tables.states);
  const results = await execute(job, pieces);
  const tolerance = TOLERANCE[job.precision];
  const redo = async (index: number, known: Partial<Piece>): Promise<void> => {
    pieces[index] = { ...pieces[index], ...known };
    [results[index]] = await execute(job, [pieces[index]]);
  };
  for (let i = 1; i < pieces.length; i++) {
    const [guess, before] = [results[i].edges.before, results[i - 1].edges.lastForward];
    if (!guess || agree(guess, before, tolerance)) continue;
    const { lastForward } = results[i].edges;
    await redo(i, { before });
    // A chain that remembers its start across a whole piece also remembers every rounding error on the way.
    if (job.precision === 'single' && !agree(lastForward, results[i].edges.lastForward, tolerance)) {
      return runPass(execute, { ...job, precision: 'double' });
    }
  }
  for (let i = pieces.length - 2; i >= 0; i--) {
    const [guess, after] = [results[i].edges.after, results[i + 1].edges.firstBackward];
    if (guess && !agree(guess, after, tolerance)) await redo(i, { after });
  }
  return { pieces, results };
}
