import { join } from 'node:path';
import { readLines } from '../common/rows.ts';
import { agreement } from '../measures/agreement.ts';
import { readSegments, statesByBin } from '../measures/segments.ts';
import { BIN } from './genome.ts';

/** The adjusted Rand index of a segmentation's BED file against the truth of `simulateCounts(dir)`. */
export function indexAgainstTruth(segmentation: string, dir: string): number {
  const truth = readLines(join(dir, 'truth.txt'));
  const called = statesByBin(readSegments(segmentation), BIN);
  if (called.length !== truth.length)
    throw new Error(`${segmentation} has ${called.length} bins, not ${truth.length}.`);
  return agreement(truth, called).index;
}
