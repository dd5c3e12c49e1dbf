// Works out from its first lines how a text matrix is laid out.
import { plural, UserError } from '@epicseg/core';
import {
  detectDelimiter,
  isComment,
  splitFields,
  toCoordinate,
  toNumber,
  type Delimiter,
  type Line,
} from '@epicseg/io';
import { commonest, findHeader, headerNames, isValue } from './header.ts';
import { checkMarks } from './marks.ts';

export interface Layout {
  readonly marks: readonly string[];
  readonly delimiter: Delimiter;
  /** The number of the header's line; the counts follow it. */
  readonly headerLine: number;
  /** How many fields come before the counts: a row name, coordinates, BED's further columns. */
  readonly leading: number;
  /** Set if the rows have coordinates: the index of the chromosome, and the width of a bin. */
  readonly coordinates?: { readonly at: number; readonly binSize: number };
}

/** How many lines, comments aside, `detectLayout` should be shown. */
export const SAMPLE_LINES = 40;

const CHROM = /^#?(chr|chrom|chromosome|chromosome_name|contig|seqnames?|seqid)$/i;
const START = /^(chrom_?|bin_?)?(start|begin|from)$/i;
const END = /end|stop|^to$/i;
/** Columns between the coordinates and the counts, from BED or a GRanges. */
const BED_EXTRA = /^(name|score|strand|width|length)$/i;
/** What R, pandas and people call a column of row numbers. */
const INDEX = /^(X|\.\.\.1|Unnamed: 0|rn|row|index|id|bin)$/i;
/** Fewer rows than this could rise, or follow on from each other, by chance. */
const ENOUGH_ROWS = 5;

type Rows = readonly (readonly string[])[];

const columnOf = (rows: Rows, index: number): string[] => rows.map((fields) => fields[index] ?? '');
const areTextNames = (column: readonly string[]): boolean =>
  !column.some(isValue) && new Set(column).size === column.length;

/** R keeps the numbers of the rows that are left after a filter, so they rise, with gaps. */
function areRowNumbers(column: readonly string[]): boolean {
  const numbers = column.map(toNumber);
  return numbers.length === 1 ? numbers[0] === 1 : numbers.every((n, i) => i === 0 || n > numbers[i - 1]);
}

/** For columns that the header does not call chrom, start and end: most rows start where the last one ends. */
function areCoordinates(rows: Rows, at: number): boolean {
  const [starts, ends] = [1, 2].map((offset) => columnOf(rows, at + offset).map(toCoordinate));
  const joined = starts.filter((start, i) => start === ends[i - 1] || start === ends[i - 1] + 1).length;
  const isEvident = columnOf(rows, at).some(isValue)
    ? joined >= Math.max(ENOUGH_ROWS, 0.8 * rows.length)
    : joined > 0;
  return isEvident && starts.every((start, i) => ends[i] > start);
}

function hasCoordinatesAt(at: number, names: readonly string[], rows: Rows): boolean {
  return (CHROM.test(names[at] ?? '') && START.test(names[at + 1] ?? '')) || areCoordinates(rows, at);
}

function hasRowNames(names: readonly string[], rows: Rows): boolean {
  if (names.length === 1 || hasCoordinatesAt(0, names, rows)) return false;
  const column = columnOf(rows, 0);
  const isIndex =
    INDEX.test(names[0]) && column.every((field, i) => toNumber(field) === toNumber(column[0]) + i);
  return names[0] === '' || areTextNames(column) || (isIndex && rows.length > 2 && toNumber(column[0]) <= 1);
}

function detectBinSize(rows: Rows, at: number, header: Line): number {
  const [starts, ends] = [1, 2].map((offset) => columnOf(rows, at + offset).map(toCoordinate));
  if (rows.length > 1 && starts[1] === ends[0] + 1) {
    const remedy = 'Subtract 1 from each start, as in BED.';
    throw new UserError(
      `each bin starts one base after the last ends, so they count from 1. ${remedy}`,
      header,
    );
  }
  // A row with no width is refused when it is parsed, with its line.
  return Math.max(1, ...ends.map((end, i) => end - starts[i]).filter((width) => width > 0));
}

/** The header's names, and names for the columns that R or a user left without. */
function nameColumns(header: Line, delimiter: Delimiter, rows: Rows): string[] {
  const width = rows[0].length;
  let names = headerNames(header.text, delimiter);
  if (width === 1) names = headerNames(header.text, '\t');
  else if (delimiter === '\t' && names.length === 1 && headerNames(header.text, ' ').length === width)
    names = headerNames(header.text, ' ');
  else if (delimiter === ' ' && header.text.includes('\t')) names = headerNames(header.text, '\t');
  if (names.length === width) return names;
  const first = columnOf(rows, 0);
  if (names.length === width - 1 && (areTextNames(first) || areRowNumbers(first))) return ['', ...names];
  if (names.length === width - 3 && areCoordinates(rows, 0)) return ['chrom', 'start', 'end', ...names];
  const fault = `the header has ${plural(names.length, 'name')}, but the rows have ${plural(width, 'column')}.`;
  throw new UserError(`${fault} Name each column once, and separate the names as the counts are.`, header);
}

/** The rows of the usual width. Ragged ones have no say here, and are refused when they are parsed. */
function regularRows(lines: readonly Line[], header: Line, delimiter: Delimiter): Rows {
  const below = lines.filter(({ line, text }) => line > header.line && !isComment(text));
  const rows = below.map(({ text }) => splitFields(text, delimiter));
  const widths = rows.map((fields) => fields.length);
  const named = headerNames(header.text, delimiter).length;
  const width = commonest(widths.includes(named) ? [named, ...widths] : widths);
  return rows.filter((fields) => fields.length === width);
}

/** `lines` are the first of the file that are not blank; there is at least one. */
export function detectLayout(lines: readonly Line[]): Layout {
  const texts = lines.map(({ text }) => text).filter((text) => !isComment(text));
  // The later lines are sure to be counts.
  const delimiter = detectDelimiter(texts.slice(Math.floor(texts.length / 2)));
  const header = findHeader(lines, delimiter);
  const rows = regularRows(lines, header, delimiter);
  const names = nameColumns(header, delimiter, rows);
  const at = hasRowNames(names, rows) ? 1 : 0;
  const hasCoordinates = hasCoordinatesAt(at, names, rows);
  if (hasCoordinates && !END.test(names[at + 2] ?? '') && !areCoordinates(rows, at))
    throw new UserError('the bins have a start but no end. Add a column "end" after the starts.', header);
  let leading = hasCoordinates ? at + 3 : at;
  while (hasCoordinates && BED_EXTRA.test(names[leading] ?? '')) leading++;
  const marks = names.slice(leading);
  checkMarks(marks, header);
  if (marks.some((mark) => START.test(mark)) && marks.some((mark) => /end$/i.test(mark))) {
    throw new UserError(
      'positions stand among the marks. Put chrom, start and end first, or remove them.',
      header,
    );
  }
  const coordinates = hasCoordinates ? { at, binSize: detectBinSize(rows, at, header) } : undefined;
  return { marks, delimiter, headerLine: header.line, leading, coordinates };
}
