import { plural, quote, UserError, type Progress, type Region } from '@epicseg/core';
import { openWriter } from '../output/byte-writer.ts';
import { splitEnding } from '../output/names.ts';
import type { Outputs } from '../output/outputs.ts';
import { NEWLINE, TAB } from '../text/ascii.ts';
import { splitFields } from '../text/fields.ts';
import { intervalParser } from '../text/intervals.ts';
import { forEachLine, isComment, type Line } from '../text/lines.ts';
import { parseCoordinate, toNumber } from '../text/numbers.ts';
import { MOST_REGIONS, warnOfOverlaps } from './overlaps.ts';

/** A region that knows its line, so that `new UserError(message, region)` names it. */
export interface FileRegion extends Region {
  readonly file: string;
  readonly line: number;
  /** From a table of chromosome sizes, where nobody chose the end to fit the bins. */
  readonly isWholeChromosome: boolean;
}

/** Name and length, if the line is one of `chrom.sizes`, UCSC's `chromInfo` or a FASTA index. */
function sizeFields({ file, text }: Line): string[] | undefined {
  const fields = splitFields(text, /[\t ]/.test(text) ? undefined : text.includes(';') ? ';' : ',');
  const [, length, offset, lineBases, lineBytes] = fields.map(toNumber);
  if (!(length >= 0)) return undefined;
  if (fields.length === 2 || (fields.length === 3 && fields[2].startsWith('/'))) return fields;
  // A FASTA line is its bases and a line end, and the first sequence starts just after its name.
  const isIndex = fields.length === 5 && [1, 2].includes(lineBytes - lineBases) && offset < length;
  return isIndex || /\.fai(\.gz)?$/i.test(file) ? fields : undefined;
}

function sizeParser(): (line: Line) => Region | undefined {
  const seen = new Set<string>();
  return (line) => {
    const [chrom, length] = sizeFields(line) ?? splitFields(line.text);
    if (seen.has(chrom)) {
      const remedy = 'Give each chromosome once with its length, or give BED: chromosome, start and end.';
      throw new UserError(`${quote(chrom)} has a second length here. ${remedy}`, line);
    }
    seen.add(chrom);
    return { chrom, start: 0, end: parseCoordinate(length, 'the length', line) };
  };
}

/** Regions in file order, from BED, `chrom.sizes` or `.fai`. Overlaps are reported; empty regions go. */
export async function readRegions(path: string, progress: Progress): Promise<FileRegion[]> {
  const regions: FileRegion[] = [];
  let parse: (line: Line) => Region | undefined = intervalParser();
  let isWholeChromosome = false;
  await forEachLine(path, (line) => {
    if (isComment(line.text)) return;
    const sizes = sizeFields(line);
    if (regions.length === 0 && sizes) [parse, isWholeChromosome] = [sizeParser(), true];
    if (isWholeChromosome && !sizes && splitFields(line.text).length === 3) {
      throw new UserError(
        'this line has no end, unlike those below. Give a chromosome, a start and an end.',
        regions[0],
      );
    }
    const region = parse(line);
    if (!region) return;
    const { chrom, start, end } = region;
    if (regions.push({ chrom, start, end, file: path, line: line.line, isWholeChromosome }) > MOST_REGIONS) {
      throw new UserError(
        `there are more than the limit of ${plural(MOST_REGIONS, 'region')}. Join neighbours with \`bedtools merge\`.`,
        line,
      );
    }
  });
  const kept = regions.filter(({ start, end }) => end > start);
  if (kept.length === 0) {
    throw new UserError('there is no region here. Give BED (chromosome, start, end) or chromosome sizes.', {
      file: path,
    });
  }
  if (kept.length < regions.length)
    progress.warn(`${path}: left out ${plural(regions.length - kept.length, 'region')} of no width.`);
  warnOfOverlaps(kept, path, progress);
  return kept;
}

export function writeRegions(outputs: Outputs, path: string, regions: readonly Region[]): void {
  const writer = openWriter(outputs, path);
  for (const { chrom, start, end } of regions) {
    writer.text(chrom).byte(TAB).integer(start).byte(TAB).integer(end).byte(NEWLINE);
  }
  writer.close();
}

/** Where a matrix keeps its regions: `counts_regions.bed` for `counts.txt`, `counts.txt.gz` or `counts.rds`. */
export function regionsPathOf(countsPath: string): string {
  return `${splitEnding(countsPath)[0]}_regions.bed`;
}
