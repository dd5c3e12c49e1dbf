import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { indexAgainstTruth } from '../simulate/truth.mjs';
import { epicseg } from './measure.mjs';

/** Segments a folder of simulated counts into `out`, and adds the run's record to the measurement. */
export async function segment(out, counts, ...flags) {
  const run = await epicseg(
    out,
    'segment',
    '-c',
    join(counts, 'counts.txt'),
    '-r',
    join(counts, 'regions.bed'),
    ...flags,
  );
  return { ...run, out, record: JSON.parse(readFileSync(join(out, 'run.json'), 'utf8')) };
}

/** The whole genome is segmented once, and its files are kept for the report. */
export const segmentGenome = (session, counts) =>
  session.once('genome', () => segment(session.folder(), counts, '-n', 15));

/** The number of states that `-n size` gives, and their adjusted Rand index against the simulated ones. */
export const recoveredTruth = (session, counts, size, ...flags) =>
  session.inFolder(async (out) => {
    await segment(out, counts, '-n', size, '--noreport', ...flags);
    return {
      nstates: Number(readFileSync(join(out, 'model.txt'), 'utf8').match(/^nstates\n(\d+)/m)[1]),
      index: indexAgainstTruth(join(out, 'segmentation.bed'), counts),
    };
  });
