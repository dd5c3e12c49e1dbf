import { sharedArray, sum, UserError, type Pool, type Progress } from '@epicseg/core';
import { matchChromosomes } from '@epicseg/formats';
import { planParts, wholeFile, type Locus, type ReadFile, type ReadPart } from '../alignments/index.ts';
import { checkDeclared } from '../regions/chromosomes.ts';
import type { CountingTasks } from '../worker.ts';
import type { RegionTable } from './bin-finder.ts';
import type { PartCount } from './count-part.ts';
import { inLanes } from './lanes.ts';
import type { CountingRule } from './read-counter.ts';
import type { SharedCounts } from './shared-counts.ts';
import { addTally, emptyTally, type Tally } from './tally.ts';

/** What is the same for every file. */
export interface Counting {
  /** The chromosomes of the regions, as `table` numbers them. */
  readonly names: readonly string[];
  readonly table: RegionTable;
  readonly pool: Pool;
  readonly progress: Progress;
}

export interface FileCount {
  readonly path: string;
  readonly format: ReadFile['format'];
  readonly rule: CountingRule;
  readonly tally: Tally;
  /** False if records far from the regions were passed over unseen. */
  readonly isWhole: boolean;
}

/** Many small parts keep all threads busy to the end. */
const PARTS_PER_THREAD = 24;
/** Up to this size a file is read whole in a moment, which checks and tallies all of it. */
const SMALL_FILE = 8 << 20;

/** For each chromosome of the file's header, its number among `names`, or -1. */
function numberChromosomes(file: ReadFile, names: readonly string[]): Int32Array {
  const own = file.chromosomes.map(({ name }) => name);
  const matches = matchChromosomes(names, own);
  const numbers = new Map(names.map((name, i) => [matches.get(name), i]));
  const chromosomes = sharedArray(Int32Array, own.length);
  chromosomes.set(own.map((name) => numbers.get(name) ?? -1));
  return chromosomes;
}

/** Where an alignment must lie for its read to count in a region; undefined if all should be read anyway. */
function wantedLoci(
  file: ReadFile,
  rule: CountingRule,
  chromosomes: Int32Array,
  { table }: Counting,
): Locus[] | undefined {
  if (file.size <= SMALL_FILE) return undefined;
  const margin = 1 + (rule.pairedend ? Math.ceil(rule.maxFragment / 2) : Math.abs(rule.shift));
  const loci: Locus[] = [];
  chromosomes.forEach((number, chrom) => {
    if (number < 0) return;
    for (let row = table.firstRow[number]; row < table.firstRow[number + 1]; row++) {
      loci.push({ chrom, start: Math.max(table.start[row] - margin, 0), end: table.end[row] + margin });
    }
  });
  const genome = sum(file.chromosomes.map(({ length }) => length));
  return 2 * sum(loci.map(({ start, end }) => end - start)) < genome ? loci : undefined;
}

/** Counts one file into `into`, which must hold zeros. `advance` is told each share of the file that is done. */
export async function countFile(
  file: ReadFile,
  rule: CountingRule,
  into: SharedCounts,
  counting: Counting,
  advance: (share: number) => void,
): Promise<FileCount> {
  const { table, pool, progress } = counting;
  const call = pool.caller<CountingTasks>('getcounts');
  const hasHeader = file.chromosomes.length > 0;
  const chromosomes = numberChromosomes(file, counting.names);
  const names = hasHeader ? [] : counting.names;

  async function countParts(parts: readonly ReadPart[], isWhole: boolean): Promise<FileCount> {
    // One part more than threads, so that none waits for the next.
    const counts = await inLanes(parts, pool.threads + 1, async (part): Promise<PartCount> => {
      const count = await call('countPart', { part, rule, table, into, chromosomes, names });
      advance(1 / parts.length);
      return count;
    });
    const tally = emptyTally();
    for (const count of counts) addTally(tally, count.tally);
    if (!hasHeader)
      checkDeclared(
        file.path,
        counts.flatMap(({ declared }) => declared),
        names,
        progress,
      );
    return { path: file.path, format: file.format, rule, tally, isWhole };
  }

  const loci = wantedLoci(file, rule, chromosomes, counting);
  const plan = await planParts(file, { loci, count: PARTS_PER_THREAD * pool.threads, progress });
  try {
    return await countParts(plan.parts, plan.isWhole);
  } catch (error) {
    // A wrong index or a wrong cut looks like damage. Reading from the start tells them apart.
    const isFromReading = error instanceof UserError && error.cause === undefined;
    if (file.format !== 'bam' || !isFromReading || (plan.isWhole && plan.parts.length === 1)) throw error;
    into.counts.fill(0);
    const count = await countParts([wholeFile(file)], true);
    if (!plan.isWhole)
      progress.warn(`${file.index} does not fit ${file.path}. Renew it with samtools index.`);
    return count;
  }
}
