import { runHere, type Job } from './job.ts';
import type { Piece } from './pieces.ts';
import type { PieceResult } from './result.ts';

interface Share {
  readonly job: Job;
  readonly pieces: readonly Piece[];
  /** The next piece that no worker has taken. */
  readonly next: Int32Array;
}

/** One worker's part of a pass: the pieces that it got to first, by their index. */
export function runPieces({ job, pieces, next }: Share): Map<number, PieceResult> {
  const taken: number[] = [];
  function* take(): Generator<Piece> {
    for (let i = Atomics.add(next, 0, 1); i < pieces.length; i = Atomics.add(next, 0, 1)) {
      taken.push(i);
      yield pieces[i];
    }
  }
  return new Map(runHere(job, take()).map((result, n) => [taken[n], result]));
}
