import { quote, type Progress } from '@epicseg/core';
import { parseInterval } from '../text/intervals.ts';
import type { Line } from '../text/lines.ts';
import { AnnotationBuilder, type Annotation } from './annotation.ts';
import { isReverse, isStrand } from './strand.ts';

const NAME_COLUMN = 3;
const STRAND_COLUMN = 5;
/** BED3, or BED6 and more, as programs write them. */
const CLEAN_LINE = /^([\w.]+)\t(\d{1,9})\t(\d{1,9})(?:$|\t([^\s"]*)\t[^\t"]*\t([-+.])(?:\t|$))/;

/** BED and its relatives, such as narrowPeak: each line is a feature. */
export class BedFeatures {
  private readonly features = new AnnotationBuilder();
  private oddStrand: (Line & { readonly value: string }) | undefined;

  add(line: Line): void {
    const clean = CLEAN_LINE.exec(line.text);
    if (clean && +clean[2] <= +clean[3]) {
      this.features.add(clean[1], +clean[2], +clean[3], clean[5] === '-', clean[4]);
      return;
    }
    const row = parseInterval(line, false);
    if (!row) return;
    // Lists of sites often have four or five columns and end with the strand.
    const strand = row.fields[STRAND_COLUMN] ?? row.fields.at(-1);
    if (row.fields[STRAND_COLUMN] && !isStrand(strand)) this.oddStrand ??= { ...line, value: strand };
    const name = row.fields[NAME_COLUMN];
    this.features.add(row.chrom, row.start, row.end, isReverse(strand), isStrand(name) ? '' : name);
  }

  finish(progress: Progress): Annotation {
    if (this.oddStrand) {
      const { file, line, value } = this.oddStrand;
      progress.warn(
        `${file}:${line}: column 6 holds ${quote(value)}, not a strand, so such features are read from left ` +
          'to right. If they have a direction, put + or - there.',
      );
    }
    return this.features.build();
  }
}
