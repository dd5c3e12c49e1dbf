// Works out from its first lines how a text matrix is laid out.
import { plural, range, UserError } from '@epicseg/core';
import { detectDelimiter, splitFields, type Delimiter } from '../text/fields.ts';
import { isComment, type Line } from '../text/lines.ts';
import { isMissing, toCoordinate, toNumber } from '../text/numbers.ts';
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

const CHROM = /^(chr|chrom|chromosome|chromosome_name|contig|seqnames?|seqid)$/i;
const START = /^(chrom_?|bin_?)?(start|begin|from)$/i;
/** Columns between the coordinates and the counts, from BED or a GRanges. */
const BED_EXTRA = /^(name|score|strand|width|length)$/i;
/** What R, pandas and people call a column of row numbers. */
const INDEX = /^(X|V1|\.\.\.1|Unnamed: 0|rn|row|index|id|bin)$/i;

type Rows = readonly (readonly string[])[];

const isNumeric = (field: string): boolean => !Number.isNaN(toNumber(field));
const isValue = (field: string): boolean => isNumeric(field) || isMissing(field);

/** Counts, if perhaps damaged ones: a value comes last, or half of the fields are numbers. */
function looksLikeCounts(fields: readonly string[]): boolean {
  return isValue(fields.at(-1) ?? '') || 2 * fields.filter(isNumeric).length >= fields.length;
}

function commonest(values: readonly number[]): number {
  const times = (value: number): number => values.filter((other) => other === value).length;
  return values.reduce((best, value) => (times(value) > times(best) ? value : best));
}

/** Takes off the `#` of bedtools and numpy, and the single quotes of deepTools. */
function headerNames(text: string, delimiter: Delimiter): string[] {
  const names = splitFields(text.replace(/^\s*# */, ''), delimiter);
  return names.map((name) => name.replace(/^'(.*)'$/, '$1'));
}

/** The last line above the counts that is no comment; failing that, the last comment. */
function findHeader(lines: readonly Line[], delimiter: Delimiter): Line {
  const body = lines.filter(({ text }) => !isComment(text));
  const rows = body.map(({ text }) => splitFields(text, delimiter));
  const width = rows.length > 0 ? commonest(rows.map((fields) => fields.length).reverse()) : 0;
  const isCounts = (index: number): boolean => {
    // A title may end in a number, but is no row of the table; marks may be numbers, but then in quotes.
    const isTitle =
      rows[index].length !== width && !rows[index].every(isValue) && !looksLikeCounts(rows[index + 1] ?? []);
    const isQuoted = /"$/.test(body[index].text) && !/"$/.test(body[index + 1]?.text ?? '"');
    return looksLikeCounts(rows[index]) && !isTitle && !(index === 0 && isQuoted);
  };
  const first = range(body.length).find(isCounts);
  if (first === undefined) {
    const fault = body.length > 1 ? 'these lines hold no counts' : 'the matrix has no rows';
    throw new UserError(
      `${fault}. Give a line of mark names, then one line of counts per bin.`,
      body[0] ?? lines[0],
    );
  }
  const above = lines.filter(({ line }) => line < body[first].line);
  const comment = above.at(-1);
  const isFullComment =
    comment &&
    /^\s*#/.test(comment.text) &&
    (first === 0 ||
      splitFields(body[first - 1].text, delimiter).length < width - 3 ||
      (width > 1 && !body[first - 1].text.includes(delimiter) && comment.text.includes(delimiter)));
  const header = isFullComment ? comment : body[first - 1];
  if (header) return header;
  throw new UserError('the matrix has no header. Add a first line that names each column.', body[first]);
}

/** Row names differ from row to row: they are text, or rising numbers. */
function areRowNames(column: readonly string[]): boolean {
  if (!column.some(isValue)) return true;
  const numbers = column.map(toNumber);
  return numbers.length === 1 ? numbers[0] === 1 : numbers.every((n, i) => i === 0 || n > numbers[i - 1]);
}

/** For columns that the header does not call chrom, start and end: a name, then intervals of one width. */
function areCoordinates(rows: Rows, at: number): boolean {
  const widths = rows.map(
    (fields) => toCoordinate(fields[at + 2] ?? '') - toCoordinate(fields[at + 1] ?? ''),
  );
  const repeats = rows.length > 1 && new Set(rows.map((fields) => fields[at])).size < rows.length;
  return repeats && rows.every((fields, i) => !isValue(fields[at]) && widths[i] > 0);
}

function countRowNames(names: readonly string[], rows: Rows): 0 | 1 {
  const column = rows.map((fields) => fields[0]);
  if (names[0] === '') return 1;
  if (CHROM.test(names[0]) && START.test(names[1] ?? '')) return 0;
  if (!column.some(isValue)) return areCoordinates(rows, 0) ? 0 : 1;
  return names.length > 1 && INDEX.test(names[0]) && rows.length > 2 && areRowNames(column) ? 1 : 0;
}

function detectBinSize(rows: Rows, at: number, header: Line): number {
  const [starts, ends] = [1, 2].map((offset) =>
    rows.map((fields) => toCoordinate(fields[at + offset] ?? '')),
  );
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

/** The header's names, with "" for the columns that R or a user left unnamed. */
function nameColumns(header: Line, delimiter: Delimiter, rows: Rows): string[] {
  const width = rows[0].length;
  let names = headerNames(header.text, delimiter);
  if (delimiter === ' ' && width === 1) names = headerNames(header.text, '\t');
  if (delimiter === '\t' && names.length < width - 1) names = headerNames(header.text, ' ');
  if (names.length === width) return names;
  if (names.length === width - 1 && areRowNames(rows.map((fields) => fields[0]))) return ['', ...names];
  if (names.length === width - 3 && areCoordinates(rows, 0)) return ['chrom', 'start', 'end', ...names];
  const fault = `the header has ${plural(names.length, 'name')}, but the rows have ${plural(width, 'column')}.`;
  throw new UserError(`${fault} Name each column once, and separate the names as the counts are.`, header);
}

/** `lines` are the first of the file that are not blank; there is at least one. */
export function detectLayout(lines: readonly Line[]): Layout {
  const texts = lines.map(({ text }) => text).filter((text) => !isComment(text));
  const delimiter = detectDelimiter(texts.slice(Math.floor(texts.length / 2)));
  const header = findHeader(lines, delimiter);
  const below = lines.filter(({ line, text }) => line > header.line && !isComment(text));
  const allRows = below.map(({ text }) => splitFields(text, delimiter));
  // Ragged rows are refused when they are parsed, with their lines; here they have no say.
  const widths = allRows.map((fields) => fields.length);
  const named = headerNames(header.text, delimiter).length;
  const width = commonest(widths.includes(named) ? [named, ...widths] : widths);
  const rows = allRows.filter((fields) => fields.length === width);
  const names = nameColumns(header, delimiter, rows);
  const at = countRowNames(names, rows);
  const hasCoordinates =
    (CHROM.test(names[at] ?? '') && START.test(names[at + 1] ?? '')) || areCoordinates(rows, at);
  let leading = hasCoordinates ? at + 3 : at;
  while (hasCoordinates && BED_EXTRA.test(names[leading] ?? '')) leading++;
  const marks = names.slice(leading);
  checkMarks(marks, header);
  const coordinates = hasCoordinates ? { at, binSize: detectBinSize(rows, at, header) } : undefined;
  return { marks, delimiter, headerLine: header.line, leading, coordinates };
}
