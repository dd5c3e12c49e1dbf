import { sum } from '@epicseg/core';
import type { ReadFile } from './alignments/index.ts';
import { settleRule, type AskedRule } from './counting/detect-pairs.ts';
import { inParts, type Workplace } from './counting/in-parts.ts';
import { matching } from './regions/main-chromosomes.ts';
import type { CountingTasks } from './worker.ts';

export interface SpikeInCount {
  /** A pair counts once. */
  readonly reads: number;
  /** Those that matched. Of a file without a header, only those with records. */
  readonly chromosomes: readonly string[];
}

/** The reads that pass the filters of `asked`, on the chromosomes that `pattern` matches or else on all. */
export async function countSpikeIn(
  file: ReadFile,
  asked: Omit<AskedRule, 'shift'>,
  pattern: RegExp | undefined,
  workplace: Workplace,
): Promise<SpikeInCount> {
  const isWanted = matching(pattern ?? /^/);
  const wanted = file.chromosomes.flatMap(({ name, length }, chrom) =>
    isWanted(name) ? { name, chrom, start: 0, end: length } : [],
  );
  const hasHeader = file.chromosomes.length > 0;
  if (file.size === 0 || (hasHeader && wanted.length === 0)) return { reads: 0, chromosomes: [] };
  const rule = await settleRule(file, { ...asked, shift: 0 });
  const chromosomes = Int32Array.from(file.chromosomes, ({ name }) => (isWanted(name) ? 0 : -1));
  const call = workplace.pool.caller<CountingTasks>('getcounts');
  const { results } = await inParts(
    file,
    {
      loci: pattern && wanted,
      work: (part) => call('tallyPart', { part, rule, chromosomes, pattern: pattern ?? /^/ }),
    },
    workplace,
  );
  return {
    reads: sum(results.map(({ tally }) => tally.counted)),
    chromosomes: hasHeader
      ? wanted.map(({ name }) => name)
      : results.flatMap(({ declared }) => declared.filter(isWanted)),
  };
}
