import { serve } from '@epicseg/core';
import { pieceRunner, type Job, type PieceResult } from './kernel/job.ts';
import type { Piece } from './kernel/pieces.ts';
import { descend } from './search/descent.ts';

interface Share {
  readonly job: Job;
  readonly pieces: readonly Piece[];
  /** The next piece that no worker has taken. */
  readonly next: Int32Array;
}

function runPieces({ job, pieces, next }: Share): Map<number, PieceResult> {
  const run = pieceRunner(job);
  const results = new Map<number, PieceResult>();
  for (let i = Atomics.add(next, 0, 1); i < pieces.length; i = Atomics.add(next, 0, 1))
    results.set(i, run(pieces[i]));
  return results;
}

const tasks = { runPieces, descend };
export type HmmTasks = typeof tasks;
export default serve(tasks);
