import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { userPath } from '../common/paths.ts';
import { readSegments, type Segment } from '../measures/segments.ts';
import { generator } from '../simulate/random.ts';
import type { DataSet } from './sets.ts';
import { thinCounts } from './thin.ts';

export interface Trial {
  /** The path of an epicseg.js. */
  build: string;
  /** For `segment`. */
  flags: readonly string[];
  /** Added to each set's number of states. */
  states: number;
  /** The share of the reads that `segment` sees. */
  thin?: number;
  thinSeed: number;
}

/** Trains on each replicate by itself, and decodes it. */
export function segmentReplicates(
  set: DataSet,
  { build, flags, states, thin, thinSeed }: Trial,
): Segment[][] {
  // One stream for a set: its replicates lose different reads, and other sets have no effect on it.
  const random = generator(thinSeed);
  return set.counts.map((whole) => {
    const out = mkdtempSync(join(tmpdir(), 'epicseg-scorecard-'));
    try {
      const counts = thin ? join(out, 'counts.txt') : whole;
      if (thin) thinCounts(whole, counts, thin, random);
      const inputs = ['-c', counts, '-r', set.regions, '-n', String(set.states + states)];
      const { status } = spawnSync(
        process.execPath,
        [build, 'segment', '-q', '--noreport', ...inputs, '-o', out, ...flags],
        {
          cwd: userPath('.'),
          stdio: ['ignore', 'ignore', 'inherit'],
        },
      );
      if (status !== 0) throw new Error(`segment failed on ${whole}.`);
      return readSegments(join(out, 'segmentation.bed'));
    } finally {
      rmSync(out, { recursive: true });
    }
  });
}
