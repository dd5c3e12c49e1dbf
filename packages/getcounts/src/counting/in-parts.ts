import { UserError, type Pool, type Progress } from '@epicseg/core';
import { planParts, wholeFile, type Locus, type ReadFile, type ReadPart } from '../alignments/index.ts';
import { inLanes } from './lanes.ts';

/** Many small parts keep all threads busy to the end. */
const PARTS_PER_THREAD = 24;

export interface Workplace {
  readonly pool: Pool;
  readonly progress: Progress;
}

export interface PartWork<T> {
  /** Where the records that matter lie. Default: anywhere. */
  readonly loci: readonly Locus[] | undefined;
  /** `share` is the part's share of the file. */
  readonly work: (part: ReadPart, share: number) => Promise<T>;
  /** Undoes the work so far, before the file is read again. */
  readonly undo?: () => void;
}

/** The results of `work` on the parts of a file, in its order, and whether the parts were all of it. */
export async function inParts<T>(
  file: ReadFile,
  { loci, work, undo }: PartWork<T>,
  { pool, progress }: Workplace,
): Promise<{ results: T[]; isWhole: boolean }> {
  const { parts, isWhole } = await planParts(file, {
    loci,
    count: PARTS_PER_THREAD * pool.threads,
    progress,
  });
  try {
    // One part more than threads, so that none waits for the next.
    return {
      results: await inLanes(parts, pool.threads + 1, (part) => work(part, 1 / parts.length)),
      isWhole,
    };
  } catch (error) {
    // A wrong index or a wrong cut looks like damage. Reading from the start tells them apart.
    const isFromReading = error instanceof UserError && error.cause === undefined;
    if (file.format !== 'bam' || !isFromReading || (isWhole && parts.length === 1)) throw error;
    undo?.();
    const results = [await work(wholeFile(file), 1)];
    if (!isWhole) progress.warn(`${file.index} does not fit ${file.path}. Renew it with samtools index.`);
    return { results, isWhole: true };
  }
}
