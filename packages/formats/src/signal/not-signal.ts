// Reads, peaks and methylation calls also come as rows with a position and a number. How the rows lie tells them apart.
import { range, sum, UserError, type Place } from '@epicseg/core';
import { isMissing, toNumber } from '@epicseg/io';
import { looksLikeGff } from '../annotations/gff-line.ts';
import type { Runs } from './runs.ts';

/** Fewer rows show no pattern. */
const FEWEST_ROWS = 20;

const COUNT_FIRST = 'Count the reads into a track with epicseg getcounts, and give that.';
const REFUSALS = {
  reads: `these are reads or fragments, not signal. ${COUNT_FIRST}`,
  features: `these are reads, peaks or other features, not signal. ${COUNT_FIRST}`,
  peaks: `these are peaks or other separate regions, not signal along the genome. ${COUNT_FIRST}`,
  methylation: 'these are methylation calls, not signal. Give a track of read counts or coverage.',
};

export type OtherContent = keyof typeof REFUSALS;

export function notSignal(content: OtherContent, place: Place): UserError {
  return new UserError(REFUSALS[content], place);
}

/** What a line is from, if it is of a format that does not start with chromosome, start and end. */
export function contentOfLine(text: string): OtherContent | undefined {
  if (/^@(HD|SQ)\t/.test(text)) return 'reads';
  return looksLikeGff(text) ? 'features' : undefined;
}

/** What a row of chromosome, start, end and more is from, if its fields show that it is no signal. */
export function contentOfRow(fields: readonly string[], width: number): OtherContent | undefined {
  const [level, methylated, unmethylated] = fields.slice(3).map(toNumber);
  const hasShare = Math.abs((100 * methylated) / (methylated + unmethylated) - level) <= 1;
  const hasStrand = fields.slice(3).some((field) => field === '+' || field === '-');
  if (width <= 2 && (hasShare || fields.length >= 11)) return 'methylation';
  if (fields.length === 3) return 'features';
  const hasName = /^[a-z]/i.test(fields[3]) && !isMissing(fields[3]) && !/^inf(inity)?$/i.test(fields[3]);
  return hasName || (fields.length > 4 && (hasStrand || Number.isNaN(level))) ? 'features' : undefined;
}

function shareOf(values: readonly number[], holds: (value: number) => boolean): number {
  return values.filter(holds).length / values.length;
}

function commonestShare(values: readonly number[]): number {
  const times = new Map<number, number>();
  for (const value of values) times.set(value, (times.get(value) ?? 0) + 1);
  return Math.max(...times.values()) / values.length;
}

/** Percentages or fractions. Counts of read ends at single bases are mostly 1, and have no rows of 0 between gaps. */
function looksLikeShares(values: readonly number[]): boolean {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const mean = sum(values) / values.length;
  return (
    most <= 100 && least < most && (mean >= (most <= 1 ? 0.2 : 20) || shareOf(values, (x) => x === 0) > 0.05)
  );
}

/** What a file's first runs are, if they are no signal. */
export function contentOfRuns({ chrom, start, end, value }: Runs): OtherContent | undefined {
  const rows = range(Math.min(value.length, 4096));
  const values = rows.map((i) => value[i]);
  rows.sort((a, b) => chrom[a] - chrom[b] || start[a] - start[b]);
  const pairs = rows
    .slice(1)
    .flatMap((i, before) => (chrom[i] === chrom[rows[before]] ? [[rows[before], i]] : []));
  if (pairs.length < FEWEST_ROWS) return undefined;
  const gaps = pairs.map(([a, b]) => start[b] - end[a]);
  const steps = pairs.map(([a, b]) => start[b] - start[a]).filter((step) => step > 0);
  const widths = rows.map((i) => end[i] - start[i]);
  const touching = shareOf(gaps, (gap) => gap === 0);
  // Bins, of which some may be left out or overlap: nearly all lie a multiple of the shortest step apart.
  const shortest = Math.min(...steps);
  const isGrid =
    shortest > 2 && shareOf(steps, (step) => step % shortest === 0) > 0.9 && commonestShare(widths) > 0.9;
  if (shareOf(widths, (width) => width <= 2) > 0.95) {
    const isEveryStep = isGrid && commonestShare(steps) > 0.5;
    return touching < 0.7 && !isEveryStep && looksLikeShares(values) ? 'methylation' : undefined;
  }
  // So few bins may be left that none are neighbours.
  const narrowest = Math.min(...widths);
  const isAligned =
    narrowest > 2 &&
    shareOf(rows, (i) => start[i] % narrowest === 0 && end[i] - start[i] === narrowest) > 0.9;
  if (isGrid || isAligned || touching > 0.2) return undefined;
  const isNumbered = shareOf(range(values.length - 1), (i) => values[i + 1] === values[i] + 1) > 0.9;
  const isFlat = commonestShare(values) > 0.5;
  if (shareOf(gaps, (gap) => gap < 0) > 0.02 && (isNumbered || (isFlat && !values.includes(0))))
    return 'reads';
  if (isNumbered) return 'features';
  // The coverage of a shallow library has separate rows too, but most have the value of one read.
  const least = Math.min(...values);
  return touching < 0.02 && least > 0 && shareOf(values, (x) => x === least) < 0.5 ? 'peaks' : undefined;
}
