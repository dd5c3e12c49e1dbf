import type { ReadFile, ReadPart } from './alignments/index.ts';
import { inParts, type Workplace } from './counting/in-parts.ts';
import { withFittingRule, type CountingRule } from './counting/rule.ts';
import { sumTallies } from './counting/tally.ts';
import { matching } from './regions/names.ts';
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
  asked: Omit<CountingRule, 'shift'>,
  pattern: RegExp | undefined,
  workplace: Workplace,
): Promise<SpikeInCount> {
  const isWanted = matching(pattern ?? /^/);
  const wanted = file.chromosomes.flatMap(({ name, length }, chrom) =>
    isWanted(name) ? { name, chrom, start: 0, end: length } : [],
  );
  const hasHeader = file.chromosomes.length > 0;
  if (file.size === 0 || (hasHeader && wanted.length === 0)) return { reads: 0, chromosomes: [] };
  const chromosomes = Int32Array.from(file.chromosomes, ({ name }) => (isWanted(name) ? 0 : -1));
  const call = workplace.pool.caller<CountingTasks>('getcounts');
  const { tally, results } = await withFittingRule(file, { ...asked, shift: 0 }, async (rule) => {
    const work = (part: ReadPart): ReturnType<CountingTasks['tallyPart']> =>
      call('tallyPart', { part, rule, chromosomes, pattern: pattern ?? /^/ });
    const { results } = await inParts(file, { loci: pattern && wanted, work }, workplace);
    return { tally: sumTallies(results.map((count) => count.tally)), results };
  });
  return {
    reads: tally.counted,
    chromosomes: hasHeader
      ? wanted.map(({ name }) => name)
      : results.flatMap(({ declared }) => declared.filter(isWanted)),
  };
}
