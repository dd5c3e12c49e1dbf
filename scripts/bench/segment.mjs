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

/** How well 15 states recover the simulated ones: the adjusted Rand index. */
export const recoveredTruth = (session, counts, ...flags) =>
  session.inFolder(async (out) => {
    await segment(out, counts, '-n', 15, '--noreport', ...flags);
    return indexAgainstTruth(join(out, 'segmentation.bed'), counts);
  });
