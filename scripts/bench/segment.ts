import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { indexAgainstTruth } from '../simulate/truth.ts';
import { epicseg, type Argument, type Run } from './measure.ts';
import type { Session } from './session.ts';

export interface Segmented extends Run {
  out: string;
  record: { iterations: number };
}

/** The command line for a folder of simulated counts. */
export function segmentArguments(counts: string, ...flags: Argument[]): Argument[] {
  return ['segment', '-c', join(counts, 'counts.txt'), '-r', join(counts, 'regions.bed'), ...flags];
}

/** Segments a folder of simulated counts into `out`, and adds the run's record to the measurement. */
export async function segment(out: string, counts: string, ...flags: Argument[]): Promise<Segmented> {
  const run = await epicseg(out, ...segmentArguments(counts, ...flags));
  const record = JSON.parse(readFileSync(join(out, 'run.json'), 'utf8')) as Segmented['record'];
  return { ...run, out, record };
}

/** The number of states that `-n size` gives, and their adjusted Rand index against the simulated ones. */
export const recoveredTruth = (
  session: Session,
  counts: string,
  size: number | 'auto',
  ...flags: Argument[]
): Promise<{ nstates: number; index: number }> =>
  session.inFolder(async (out) => {
    await segment(out, counts, '-n', size, '--noreport', ...flags);
    return {
      nstates: Number(/^nstates\n(\d+)/m.exec(readFileSync(join(out, 'model.txt'), 'utf8'))?.[1]),
      index: indexAgainstTruth(join(out, 'segmentation.bed'), counts),
    };
  });
