// Works out from the first rows of a text matrix whether, and how, they give their bins' places.
import { UserError } from '@epicseg/core';
import { toCoordinate, toNumber, type Line } from '@epicseg/io';
import { isValue } from './header.ts';
import { columnOf, type Rows } from './other-columns.ts';

export interface Coordinates {
  /** The field of the chromosome. */
  readonly at: number;
  readonly binSize: number;
  /** The number of a chromosome's first base. */
  readonly origin: 0 | 1;
}

export const CHROM = /^#?(chr|chrom|chromosome|chromosome_name|contig|seqnames?|seqid)$/i;
export const START = /^(chrom_?|bin_?)?(start|begin|from)$/i;
export const END = /end|stop|^to$/i;
/** Fewer rows than this could rise, or follow on from each other, by chance. */
const ENOUGH_ROWS = 5;

/** For columns that the header does not call chrom, start and end: most rows start where the last one ends. */
export function areCoordinates(rows: Rows, at: number): boolean {
  const [starts, ends] = [1, 2].map((offset) => columnOf(rows, at + offset).map(toCoordinate));
  const joined = starts.filter((start, i) => start === ends[i - 1] || start === ends[i - 1] + 1).length;
  const isEvident = columnOf(rows, at).some(isValue)
    ? joined >= Math.max(ENOUGH_ROWS, 0.8 * rows.length)
    : joined > 0;
  return isEvident && starts.every((start, i) => ends[i] > start);
}

export function hasCoordinatesAt(at: number, names: readonly string[], rows: Rows): boolean {
  return (CHROM.test(names[at] ?? '') && START.test(names[at + 1] ?? '')) || areCoordinates(rows, at);
}

/** featureCounts and R count from 1, and show it by a length that includes both ends. */
export function statesOrigin(
  lines: readonly Line[],
  names: readonly string[],
  rows: Rows,
  at: number,
): boolean {
  const length = names.findIndex((name) => /^(width|length)$/i.test(name));
  return (
    lines.some(({ text }) => /^\W*Program:featureCounts/.test(text)) ||
    rows.every(
      (row) => toNumber(row[length] ?? '') === toCoordinate(row[at + 2]) - toCoordinate(row[at + 1]) + 1,
    )
  );
}

export function detectCoordinates(rows: Rows, at: number, statesOne: boolean, header: Line): Coordinates {
  if (rows.some((row) => /^\d+;\d/.test(row[at + 1] ?? ''))) {
    const remedy = 'Count on bins, each with a name of its own.';
    throw new UserError(`the rows are genes or other groups of intervals, not bins. ${remedy}`, header);
  }
  const [starts, ends] = [1, 2].map((offset) => columnOf(rows, at + offset).map(toCoordinate));
  // A row with no width is refused when it is parsed, with its line.
  const span = Math.max(1, ...ends.map((end, i) => end - starts[i]).filter((width) => width > 0));
  // BED's numbers are often handed to featureCounts or R as they are.
  const isBed =
    starts.some((start) => start === 0 || ends.includes(start)) ||
    (span % 10 === 0 && starts.every((start) => start % span === 0));
  if (statesOne && !isBed) return { at, binSize: span + 1, origin: 1 };
  const isOnGrid = rows.length >= ENOUGH_ROWS && starts.every((start) => start % (span + 1) === 1);
  if (starts[1] === ends[0] + 1 || isOnGrid) {
    const remedy = 'Subtract 1 from each start, as in BED.';
    throw new UserError(
      `each bin starts one base after the last ends, so they count from 1. ${remedy}`,
      header,
    );
  }
  return { at, binSize: span, origin: 0 };
}
