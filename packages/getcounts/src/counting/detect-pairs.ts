import { FLAG, readPart, wholeFile, type ReadFile } from '../alignments/index.ts';
import type { CountingRule } from './read-counter.ts';

/** The rule as the user gave it. */
export interface AskedRule extends Omit<CountingRule, 'pairedend'> {
  readonly pairedend: boolean | 'auto';
}

const SAMPLE_SIZE = 10_000;

/** Whether most of a file's first records are flagged as paired. */
async function isPairedEnd(file: ReadFile): Promise<boolean> {
  // Fragments there count as such in either mode, and lone mates cannot be joined.
  if (file.format === 'bed') return false;
  let [seen, paired] = [0, 0];
  const sink = {
    declare(): void {},
    add(_chrom: number, _start: number, _end: number, flags: number): void {
      seen++;
      if (flags & FLAG.paired) paired++;
    },
  };
  await readPart(wholeFile(file), sink, () => seen >= SAMPLE_SIZE);
  return 2 * paired > seen;
}

export async function settleRule(file: ReadFile, asked: AskedRule): Promise<CountingRule> {
  const { pairedend, shift, mapq, excludeFlags, maxFragment } = asked;
  const isPaired = pairedend === 'auto' ? await isPairedEnd(file) : pairedend;
  return { pairedend: isPaired, shift, mapq, excludeFlags, maxFragment };
}
