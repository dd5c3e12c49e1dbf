import { copyFileSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromhmm } from '../chromhmm.ts';
import { GENOME, type Inputs } from '../inputs.ts';
import { epicseg, together, type Cost } from '../measure.ts';
import { segment } from '../segment.ts';
import type { Session } from '../session.ts';
import { timesAsMuch, under, type Row } from '../table.ts';

interface Paths {
  counts: string;
  genes: string;
}

export const programs = ['ChromHMM'];
export const method =
  "our segmentation of 15 M bins and `simulate.ts genes DIR 15000000 60000`. ChromHMM's neighbourhoods are of gene starts; ours of starts and ends.";

export const prepare = async (inputs: Inputs): Promise<Paths> => ({
  counts: await inputs.counts(GENOME),
  genes: await inputs.genes(GENOME, 60_000),
});

function geneStarts(genes: string): string {
  return readFileSync(genes, 'utf8').replace(
    /^(\S+)\t(\d+)\t(\d+).*([+-])$/gm,
    (_, chrom: string, start: string, end: string, strand: string) =>
      [chrom, strand === '+' ? start : Number(end) - 1, strand].join('\t'),
  );
}

async function ourReport(
  out: string,
  segmented: string,
  genes: string,
): Promise<Cost & { page: { megabytes: number } }> {
  const files = ['-m', join(segmented, 'model.txt'), '-s', join(segmented, 'segmentation.bed')];
  const run = await epicseg(out, 'report', ...files, '--annot', `genes:${genes}`);
  return { ...run, page: { megabytes: statSync(join(out, 'report.html')).size / 1e6 } };
}

async function enrichments(out: string, segmented: string, genes: string): Promise<Cost> {
  mkdirSync(join(out, 'coords'));
  copyFileSync(genes, join(out, 'coords', 'genes.bed'));
  copyFileSync(join(segmented, 'segmentation.bed'), join(out, 'segmentation.bed'));
  writeFileSync(join(out, 'starts.txt'), geneStarts(genes));
  return together(
    await chromhmm(out, 'OverlapEnrichment', 'segmentation.bed', 'coords', 'overlap'),
    await chromhmm(out, 'NeighborhoodEnrichment', 'segmentation.bed', 'starts.txt', 'neighborhood'),
  );
}

export async function measure(session: Session, { counts, genes }: Paths): Promise<Row[]> {
  const segmented = (await segment(session.folder(), counts, '-n', 15)).out;
  const [ours, peer] = await session.sideBySide(
    (out) => ourReport(out, segmented, genes),
    (out) => enrichments(out, segmented, genes),
  );
  const name = 'ChromHMM OverlapEnrichment and NeighborhoodEnrichment';
  return [
    timesAsMuch('`report`, 15 M bins, 60,000 genes', ours, { ...peer, name }, 1),
    under('`report`, size of the page', ours.page, 15),
  ];
}
