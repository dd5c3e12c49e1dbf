import { readRows } from '../common/rows.ts';
import type { Interval } from './segments.ts';

export interface Gene extends Interval {
  /** The expression, in the BED file's column for a score. */
  level: number;
  reverse: boolean;
}

export const readGenes = (path: string): Gene[] =>
  readRows(path).map(([chrom, start, end, , level, strand]) => ({
    chrom,
    start: Number(start),
    end: Number(end),
    level: Number(level),
    reverse: strand === '-',
  }));
