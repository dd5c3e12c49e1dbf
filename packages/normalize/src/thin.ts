import { Random, type CountColumn } from '@epicseg/core';
import { contentSeed, countDistribution } from './distribution.ts';

export interface ThinningJob {
  /** It is overwritten. */
  readonly column: CountColumn;
  readonly kept: number;
  readonly seed: number;
}

/**
 * Keeps each read with the probability `kept`, which gives what shallower sequencing would have.
 * Multiplying a shallow library instead would turn single reads into peaks.
 */
export function thinCounts({ column, kept, seed }: ThinningJob): void {
  if (kept >= 1) return;
  const random = new Random(contentSeed(seed, countDistribution(column)));
  for (let bin = 0; bin < column.length; bin++) {
    let reads = 0;
    for (let left = column[bin]; left > 0; left--) if (random.uniform() < kept) reads++;
    column[bin] = reads;
  }
}
