// BAI and CSI, through @gmod/bam. An index only saves reading: no count depends on having one.
import { statSync } from 'node:fs';
import { UserError, type Progress } from '@epicseg/core';
import { tellContent } from '@epicseg/formats';
import type { BAI, CSI } from '@gmod/bam';
import { withBinaryFile } from '../binary-file.ts';
import type { Locus } from '../reads.ts';
import { BgzfReader, type Span, type VirtualOffset } from './bgzf.ts';
import { MAX_BLOCK_SIZE } from './blocks.ts';
import type { BamHeader } from './header.ts';
import { recordChromosome } from './records.ts';

type Index = BAI | CSI;

/** The smallest window of an index: loci this close are looked up together. */
const WINDOW = 2 ** 14;

function modified(path: string): number | undefined {
  try {
    return Math.floor(statSync(path).mtimeMs / 1000);
  } catch {
    return undefined;
  }
}

/** The newest of x.bam.bai, x.bai, x.bam.csi and x.csi, unless the BAM file is newer still. */
export function findIndex(path: string, progress: Progress): string | undefined {
  const stems = [path, path.replace(/\.bam$/i, '')];
  const [newest] = ['.bai', '.csi']
    .flatMap((ending) => stems.map((stem) => ({ index: stem + ending, time: modified(stem + ending) ?? -1 })))
    .sort((a, b) => b.time - a.time);
  if (newest.time < 0) return undefined;
  if (newest.time >= (modified(path) ?? 0)) return newest.index;
  progress.warn(`${newest.index} is older than ${path}, so it is not used. Renew it with samtools index.`);
  return undefined;
}

/** For one that the user named. Its age says nothing, since pipelines copy their inputs in any order. */
export async function checkIndex(path: string): Promise<string> {
  const { format } = await tellContent(path);
  if (format === 'BAI' || format === 'CSI') return path;
  throw new UserError('this is not the index of a BAM file. Give a BAI or CSI file, from samtools index.', {
    file: path,
  });
}

function compare(a: VirtualOffset, b: VirtualOffset): number {
  return a.blockPosition - b.blockPosition || a.dataPosition - b.dataPosition;
}

/** In file order and disjoint, so that no record is read twice, nor a block inflated many times. */
function mergeSpans(spans: Span[]): Span[] {
  const merged: Span[] = [];
  for (const span of spans.sort((a, b) => compare(a.from, b.from))) {
    const last = merged.at(-1);
    if (!last || span.from.blockPosition - last.to.blockPosition > MAX_BLOCK_SIZE) merged.push(span);
    else if (compare(span.to, last.to) > 0) merged[merged.length - 1] = { from: last.from, to: span.to };
  }
  return merged;
}

function mergeLoci(loci: readonly Locus[]): Locus[] {
  const merged: Locus[] = [];
  for (const locus of loci.toSorted((a, b) => a.chrom - b.chrom || a.start - b.start)) {
    const last = merged.at(-1);
    if (last?.chrom !== locus.chrom || locus.start - last.end > WINDOW) merged.push(locus);
    else merged[merged.length - 1] = { ...last, end: Math.max(last.end, locus.end) };
  }
  return merged;
}

async function lookUp(index: Index, loci: readonly Locus[]): Promise<Span[]> {
  const spans: Span[] = [];
  for (const { chrom, start, end } of mergeLoci(loci)) {
    for (const { minv, maxv } of await index.blocksForRange(chrom, start, end))
      spans.push({ from: minv, to: maxv });
  }
  return mergeSpans(spans);
}

/** Where the last record that the index knows ends. */
async function indexedEnd(index: Index, { chromosomes, records }: BamHeader): Promise<VirtualOffset> {
  const { indices } = await index.parse();
  for (let chrom = chromosomes.length - 1; chrom >= 0; chrom--) {
    const ends = Object.values(indices(chrom)?.binIndex ?? {}).flatMap((chunks) =>
      chunks.map(({ maxv }) => maxv),
    );
    if (ends.length > 0) return ends.reduce((last, end) => (compare(end, last) > 0 ? end : last));
  }
  return records.from;
}

/** Only reads without a position may follow the indexed ones. An index of another file fails this. */
function endsPlacedReads(path: string, from: VirtualOffset, { records }: BamHeader): boolean {
  return withBinaryFile(path, (file) => {
    let next: Buffer = Buffer.alloc(0);
    for (const data of new BgzfReader(file).read({ from, to: records.to })) {
      next = Buffer.concat([next, data]);
      const chrom = recordChromosome(next);
      if (chrom !== undefined) return chrom === -1;
    }
    return next.length === 0;
  });
}

/** The spans that hold every record that overlaps `loci`; undefined if the index is not that of this file. */
export async function indexedSpans(
  path: string,
  indexPath: string,
  header: BamHeader,
  loci: readonly Locus[],
): Promise<Span[] | undefined> {
  const { BamFile } = await import('@gmod/bam');
  try {
    const isCsi = (await tellContent(indexPath)).format === 'CSI';
    const index = new BamFile({ bamPath: path, [isCsi ? 'csiPath' : 'baiPath']: indexPath }).index!;
    if ((await index.parse()).refCount !== header.chromosomes.length) return undefined;
    return endsPlacedReads(path, await indexedEnd(index, header), header)
      ? await lookUp(index, loci)
      : undefined;
  } catch {
    // Whatever the fault of a damaged index, the file can be read without it.
    return undefined;
  }
}
