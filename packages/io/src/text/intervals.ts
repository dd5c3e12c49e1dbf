// What BED and its relatives share: chromosome, start and end come first.
import { quote, UserError, type Place, type Region } from '@epicseg/core';
import { splitFields, type Delimiter } from './fields.ts';
import { forEachLine, isBlank, isComment, type Line, type Visit } from './lines.ts';
import { isMissing, parseCoordinate, toCoordinate, toNumber } from './numbers.ts';
import type { Row } from './rows.ts';

/** A row whose `start` is at most its `end`. `fields` still holds the first three. */
export interface IntervalRow extends Row, Region {}

const DELIMITERS: readonly Delimiter[] = ['\t', ';', ',', ' '];
const MOST_HEADINGS = 5;
const TIDY = /^[\w.-]+\t\d{1,9}\t\d{1,9}(\t[^\s"]+){0,20}$/;

function looksNumeric(field: string | undefined): boolean {
  return field !== undefined && !(Number.isNaN(toNumber(field)) && Number.isNaN(toCoordinate(field)));
}

/** The line's fields, if a name and two numbers come first, even damaged ones. */
function splitInterval(text: string): string[] | undefined {
  for (const delimiter of DELIMITERS) {
    const fields = splitFields(text, delimiter);
    // "chr1 0 200 x 255,0,0" is not parted by its commas, nor "chr1<tab>40 218<tab>40 220" by its spaces.
    if (fields.length < 3 || (delimiter !== '\t' && /\s/.test(fields[0]))) continue;
    if (looksNumeric(fields[1]) && looksNumeric(fields[2])) return fields;
    if (!/\s/.test(fields[0]) && /^\d/.test(fields[1]) && /^\d/.test(fields[2])) return fields;
  }
  return undefined;
}

/** A header or title, as opposed to a damaged interval: nothing in it looks like a chromosome or a position. */
export function isHeading(text: string): boolean {
  // "chr21 peaks" is a title all the same.
  if (/^[\s"]*chr(\d+|[XYM])\b/.test(text) && !/^\S+ +[a-z]{2}[^\t]*$/i.test(text)) return false;
  const isPosition = (field: string): boolean =>
    /^[\p{Nd}\s.,']+$/u.test(field) || looksNumeric(field) || (field !== '' && isMissing(field));
  if (text.includes('\t')) return !splitFields(text).slice(1, 3).some(isPosition);
  const hasPositions = (fields: string[]): boolean =>
    fields.length > 2 && fields.slice(1, 3).every(isPosition);
  if (DELIMITERS.some((delimiter) => hasPositions(splitFields(text, delimiter)))) return false;
  return !/^\s*((chr\w+|\d+|[XY])[\s,;:]+\d|[^\s,;]+[\s,;]+\d+[\s,;]+\d)/i.test(text) && !splitInterval(text);
}

/** A tab or line break in a name would shift the columns of every file that it is written to. */
export function checkChromosome(name: string, place: Place): void {
  if (name !== '' && !/[\p{Cc}"]/u.test(name)) return;
  throw new UserError(`the chromosome is ${quote(name)}, which is not a name. Correct it.`, place);
}

function notAnInterval({ file, line, text }: Line): UserError {
  const remedy = 'Give a chromosome, a start and an end, separated by tabs.';
  return new UserError(`${quote(text)} is not an interval. ${remedy}`, { file, line });
}

function toInterval({ file, line, text }: Line): IntervalRow {
  const place = { file, line };
  const fields = splitInterval(text) ?? splitFields(text);
  if (fields.length < 3 || fields[0] === '') throw notAnInterval({ file, line, text });
  checkChromosome(fields[0], place);
  const start = parseCoordinate(fields[1], 'the start', place);
  const end = parseCoordinate(fields[2], 'the end', place);
  if (end < start) {
    throw new UserError(`the end (${end}) lies before the start (${start}). Put the smaller first.`, place);
  }
  return { file, line, text, fields, chrom: fields[0], start, end };
}

/** Nearly every line is tabs and plain digits with nothing to trim, which needs a fraction of the checks. */
function tidyInterval({ file, line, text }: Line): IntervalRow | undefined {
  if (!TIDY.test(text)) return undefined;
  const fields = text.split('\t');
  const [start, end] = [Number(fields[1]), Number(fields[2])];
  return start <= end ? { file, line, text, fields, chrom: fields[0], start, end } : undefined;
}

/**
 * One line of a BED-like file; undefined if it is blank, a comment or, where `mayBeHeading`, a header
 * or title. Parsers of raw chunks fall back on it for every line that their fast path does not know.
 */
export function parseInterval(line: Line, mayBeHeading: boolean): IntervalRow | undefined {
  const { text } = line;
  const tidy = tidyInterval(line);
  if (tidy) return tidy;
  if (isBlank(text) || isComment(text) || (mayBeHeading && isHeading(text))) return undefined;
  return toInterval(line);
}

/** `parseInterval` for one file's lines in turn: headings may stand only above the first row. */
export interface IntervalParser {
  (line: Line): IntervalRow | undefined;
  /** Text with no row below it was no title: this refuses the file, which is not an empty one. */
  finish(): void;
}

export function intervalParser(): IntervalParser {
  let headings: Line[] | undefined = [];
  const parse = (line: Line): IntervalRow | undefined => {
    const row = parseInterval(line, headings !== undefined && headings.length < MOST_HEADINGS);
    if (row) headings = undefined;
    else if (headings && !isBlank(line.text) && !isComment(line.text)) headings.push(line);
    return row;
  };
  parse.finish = (): void => {
    const last = headings?.at(-1);
    if (last && !/start/i.test(last.text)) throw notAnInterval(last);
  };
  return parse;
}

/** Streams a BED-like file. Comments are skipped, and so are a header and a title above the first row. */
export async function forEachInterval(path: string, visit: Visit<IntervalRow>): Promise<void> {
  const parse = intervalParser();
  await forEachLine(path, (line) => {
    const row = parse(line);
    return row && visit(row);
  });
  parse.finish();
}
