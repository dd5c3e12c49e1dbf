// Works out from its first lines how a text matrix is laid out.
import { plural, range, UserError } from '@epicseg/core';
import { detectDelimiter, isComment, splitFields, toNumber, type Delimiter, type Line } from '@epicseg/io';
import {
  areCoordinates,
  CHROM,
  detectCoordinates,
  END,
  hasCoordinatesAt,
  START,
  statesOrigin,
  type Coordinates,
} from './coordinates.ts';
import { commonest, findHeader, headerNames, isValue } from './header.ts';
import { checkMarks } from './marks.ts';
import {
  columnOf,
  describingColumns,
  holdsRemarks,
  namesBins,
  namesRemarks,
  type Rows,
} from './other-columns.ts';

export interface Layout {
  readonly marks: readonly string[];
  readonly delimiter: Delimiter;
  /** The number of the header's line; the counts follow it. */
  readonly headerLine: number;
  /** How many fields come before the counts: a row name, coordinates, BED's further columns. */
  readonly leading: number;
  /** The field of each mark, and how many fields there are before any remarks at the end of a row. */
  readonly fields: readonly number[];
  readonly width: number;
  /** How many columns of remarks end a row. They may be empty. */
  readonly trailing: number;
  /** The fields that were taken for remarks only because the first rows have no number there, by name. */
  readonly unsure: readonly { readonly field: number; readonly name: string }[];
  /** The names of the columns that are no marks, besides row names and coordinates. */
  readonly leftOut: readonly string[];
  /** Set if the rows have coordinates. */
  readonly coordinates?: Coordinates;
}

/** Whether the marks stand side by side, with nothing after them that must be read. */
export function isCompact({ leading, marks, width }: Layout): boolean {
  return leading + marks.length === width;
}

/** How many lines, comments aside, `detectLayout` should be shown. */
export const SAMPLE_LINES = 40;

/** What R, pandas and people call a column of row numbers. */
const INDEX = /^(X|\.\.\.1|Unnamed: 0|rn|row|index|id|bin)$/i;

const areTextNames = (column: readonly string[]): boolean =>
  !column.some(isValue) && new Set(column).size === column.length;

/** R keeps the numbers of the rows that are left after a filter, so they rise, with gaps. */
function areRowNumbers(column: readonly string[]): boolean {
  const numbers = column.map(toNumber);
  return numbers.length === 1 ? numbers[0] === 1 : numbers.every((n, i) => i === 0 || n > numbers[i - 1]);
}

function hasRowNames(names: readonly string[], rows: Rows): boolean {
  if (names.length === 1 || hasCoordinatesAt(0, names, rows)) return false;
  if (namesBins(names[0]) && hasCoordinatesAt(1, names, rows)) return true;
  const column = columnOf(rows, 0);
  const isIndex =
    INDEX.test(names[0]) && column.every((field, i) => toNumber(field) === toNumber(column[0]) + i);
  return names[0] === '' || areTextNames(column) || (isIndex && rows.length > 2 && toNumber(column[0]) <= 1);
}

/** The header's names, and names for the columns that R or a user left without. `trailing` names are left off. */
function nameColumns(header: Line, delimiter: Delimiter, rows: Rows, trailing: number): string[] {
  const width = rows[0].length;
  let names = headerNames(header.text, delimiter);
  if (trailing > 0) names = names.slice(0, -trailing);
  else if (width === 1) names = headerNames(header.text, '\t');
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

/** How many of the header's last names are of remarks. Rows may end before them, so they tell nothing of the width. */
function countTrailing(names: readonly string[], rows: Rows): number {
  // R gives its row names no header, and then the last count stands under the last name.
  const first = columnOf(rows, 0);
  const mayBeShifted = areTextNames(first) || areRowNumbers(first);
  const last = names.findLastIndex((name, field) => {
    const column = columnOf(rows, field);
    if (!namesRemarks(name)) return !holdsRemarks(column);
    return !mayBeShifted && !column.some((cell) => Number.isNaN(toNumber(cell)));
  });
  return last < 0 ? 0 : names.length - 1 - last;
}

/** The rows of the usual width, without their last remarks. Ragged ones have no say here, and are refused when they are parsed. */
function regularRows(all: Rows, named: number, trailing: number): Rows {
  const rows = all.map((row) => {
    const remark = row.findIndex((cell, field) => field >= named && Number.isNaN(toNumber(cell)));
    return trailing > 0 && remark >= 0 ? row.slice(0, remark) : row;
  });
  const widths = rows.map((fields) => fields.length);
  const width = commonest(widths.includes(named) ? [named, ...widths] : widths);
  return rows.filter((fields) => fields.length === width);
}

function checkNoPositions(marks: readonly string[], header: Line): void {
  if (!marks.some((mark) => START.test(mark)) || !marks.some((mark) => /end$/i.test(mark))) return;
  throw new UserError(
    'positions stand among the marks. Put chrom, start and end first, or remove them.',
    header,
  );
}

/** `lines` are the first of the file that are not blank; there is at least one. */
export function detectLayout(lines: readonly Line[]): Layout {
  const body = lines.filter(({ text }) => !isComment(text));
  // The later lines are sure to be counts.
  const delimiter = detectDelimiter(body.slice(Math.floor(body.length / 2)).map(({ text }) => text));
  const header = findHeader(lines, delimiter);
  const all = body.filter(({ line }) => line > header.line).map(({ text }) => splitFields(text, delimiter));
  const written = headerNames(header.text, delimiter);
  const trailing = countTrailing(written, all);
  const rows = regularRows(all, written.length - trailing, trailing);
  const names = nameColumns(header, delimiter, rows, trailing);
  const width = names.length;
  const at = hasRowNames(names, rows) ? 1 : 0;
  const hasCoordinates = hasCoordinatesAt(at, names, rows);
  if (hasCoordinates && !END.test(names[at + 2] ?? '') && !areCoordinates(rows, at))
    throw new UserError('the bins have a start but no end. Add a column "end" after the starts.', header);

  const allNames = [...names, ...written.slice(written.length - trailing)];
  const rest = range(allNames.length).slice(hasCoordinates ? at + 3 : at);
  const describing = hasCoordinates ? describingColumns(allNames, rows, at) : [];
  const isKnown = (field: number): boolean => describing.includes(field) || namesRemarks(allNames[field]);
  // A chromosome is no remark: the positions that go with it would pass for counts.
  const isUnsure = (field: number): boolean =>
    !isKnown(field) && (field >= width || (holdsRemarks(columnOf(rows, field)) && !CHROM.test(names[field])));
  const fields = rest.filter((field) => !isKnown(field) && !isUnsure(field));
  const marks = fields.map((field) => names[field]);
  checkMarks(marks, header);
  checkNoPositions(marks, header);
  return {
    marks,
    delimiter,
    headerLine: header.line,
    leading: rest.find((field) => !isKnown(field))!,
    fields,
    width,
    trailing,
    unsure: rest.filter(isUnsure).map((field) => ({ field, name: allNames[field] })),
    leftOut: rest.filter((field) => !fields.includes(field)).map((field) => allNames[field]),
    coordinates: hasCoordinates
      ? detectCoordinates(rows, at, statesOrigin(lines, names, rows, at), header)
      : undefined,
  };
}
