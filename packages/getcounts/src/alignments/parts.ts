// A file of reads as parts that threads can read side by side.
import { sum, type Progress } from '@epicseg/core';
import type { Span } from './bam/bgzf.ts';
import { indexedSpans } from './bam/index-file.ts';
import type { BamPart } from './bam/records.ts';
import { splitSpans } from './bam/split.ts';
import { withBinaryFile } from './binary-file.ts';
import type { Container } from './cram/containers.ts';
import type { CramPart } from './cram/records.ts';
import type { BamFile, CramFile, ReadFile } from './read-file.ts';
import type { ReadPart } from './read-part.ts';
import type { Locus } from './reads.ts';

export interface ReadPlan {
  readonly parts: readonly ReadPart[];
  /** False if records far from the loci are passed over. */
  readonly isWhole: boolean;
}

export interface PlanOptions {
  /** Every record that overlaps these is read, and once. Default: all records. */
  readonly loci?: readonly Locus[];
  /** About how many parts to make. */
  readonly count: number;
  readonly progress: Progress;
}

const SMALLEST_PART = 1 << 17;

function partSize(sizes: readonly number[], count: number): number {
  return Math.max(Math.ceil(sum(sizes) / count), SMALLEST_PART);
}

/** Consecutive items, in groups that stop growing at `bytes`. */
function group<T>(items: readonly T[], sizeOf: (item: T) => number, bytes: number): T[][] {
  const groups: T[][] = [];
  let filled = Infinity;
  for (const item of items) {
    if (filled >= bytes) [groups[groups.length], filled] = [[], 0];
    groups[groups.length - 1].push(item);
    filled += sizeOf(item);
  }
  return groups;
}

function bamPart({ path, chromosomes }: BamFile, spans: readonly Span[]): BamPart {
  return { format: 'bam', path, chromosomeCount: chromosomes.length, spans };
}

function cramPart({ path, chromosomes }: CramFile, containers: readonly Container[]): CramPart {
  return { format: 'cram', path, chromosomeCount: chromosomes.length, containers };
}

async function spansNear(file: BamFile, { loci, progress }: PlanOptions): Promise<Span[] | undefined> {
  if (!loci || !file.index) return undefined;
  const spans = await indexedSpans(file.path, file.index, file, loci);
  if (!spans)
    progress.warn(
      `${file.index} does not fit ${file.path}, so it is not used. Renew it with samtools index.`,
    );
  return spans;
}

async function planBam(file: BamFile, options: PlanOptions): Promise<ReadPlan> {
  const near = await spansNear(file, options);
  const spans = near ?? [file.records];
  const sizeOf = ({ from, to }: Span): number => to.blockPosition - from.blockPosition;
  const bytes = partSize(spans.map(sizeOf), options.count);
  const pieces = withBinaryFile(file.path, (binary) =>
    splitSpans(binary, spans, bytes, file.chromosomes.length),
  );
  return { parts: group(pieces, sizeOf, bytes / 2).map((some) => bamPart(file, some)), isWhole: !near };
}

/** By chromosome, from the first of the loci to the last. */
function extents(loci: readonly Locus[]): Map<number, Locus> {
  const extent = new Map<number, Locus>();
  for (const { chrom, start, end } of loci) {
    const known = extent.get(chrom) ?? { start, end };
    extent.set(chrom, { chrom, start: Math.min(known.start, start), end: Math.max(known.end, end) });
  }
  return extent;
}

function planCram(file: CramFile, { loci, count }: PlanOptions): ReadPlan {
  const wanted = loci && extents(loci);
  const containers = file.containers.filter(({ locus }) => {
    if (!wanted || locus.chrom < -1) return true;
    const extent = wanted.get(locus.chrom);
    return extent !== undefined && locus.start <= extent.end && extent.start <= locus.end;
  });
  const sizeOf = ({ length }: Container): number => length;
  const groups = group(containers, sizeOf, partSize(containers.map(sizeOf), count));
  return {
    parts: groups.map((some) => cramPart(file, some)),
    isWhole: containers.length === file.containers.length,
  };
}

/** The file from its first record to its last. It rests on no index and no guessed cut. */
export function wholeFile(file: ReadFile): ReadPart {
  if (file.format === 'bam') return bamPart(file, [file.records]);
  if (file.format === 'cram') return cramPart(file, file.containers);
  if (file.format === 'bed') return { format: 'bed', path: file.path, layout: file.layout };
  return { format: 'sam', path: file.path, names: file.chromosomes.map(({ name }) => name) };
}

/** If a part of a BAM file fails, the fault may be the plan's: only `wholeFile` tells. */
export async function planParts(file: ReadFile, options: PlanOptions): Promise<ReadPlan> {
  if (file.format === 'bam') return planBam(file, options);
  return file.format === 'cram' ? planCram(file, options) : { parts: [wholeFile(file)], isWhole: true };
}
