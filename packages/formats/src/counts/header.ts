// Finds the line that names a text matrix's columns, among titles, comments and counts.
import { range, UserError } from '@epicseg/core';
import { isComment, isMissing, splitFields, toNumber, type Delimiter, type Line } from '@epicseg/io';

/** Also 1,5 and 1,000: they are no counts, but must be refused as such, not taken for names. */
function isNumeric(field: string): boolean {
  return !Number.isNaN(toNumber(field)) || /^-?\d[\d.,]*$/.test(field);
}

export function isValue(field: string): boolean {
  return isNumeric(field) || isMissing(field);
}

/** Counts, if perhaps damaged ones: a value comes last, or half of the fields are numbers. */
function looksLikeCounts(fields: readonly string[]): boolean {
  return isValue(fields.at(-1) ?? '') || 2 * fields.filter(isNumeric).length >= fields.length;
}

/** Of values that are equally common, the first. */
export function commonest(values: readonly number[]): number {
  const times = (value: number): number => values.filter((other) => other === value).length;
  return values.reduce((best, value) => (times(value) > times(best) ? value : best), values[0]);
}

/** Takes off the `#` of bedtools and numpy, and the single quotes of deepTools. */
export function headerNames(text: string, delimiter: Delimiter): string[] {
  const names = splitFields(text.replace(/^\s*# */, ''), delimiter);
  return names.every((name) => /^'.*'$/.test(name)) && !text.includes('"')
    ? names.map((name) => name.slice(1, -1))
    : names;
}

/** The index of the first row of counts, if there is one. */
function firstCounts(body: readonly Line[], rows: readonly string[][], width: number): number | undefined {
  // A title may end in a number, but it is narrower or wider than the table, and a header follows it.
  const isTitle = (i: number): boolean =>
    rows[i].length !== width && !rows[i].every(isValue) && !looksLikeCounts(rows[i + 1] ?? []);
  // So may a lone mark, as in "K4 1".
  const isLoneMark = (i: number): boolean =>
    i === 0 && width === 1 && rows[0].length > 1 && !rows[0].every(isValue);
  // Marks may be called 1 or NA, but then they stand in quotes and the counts do not.
  const isQuotedHeader = (i: number): boolean =>
    i === 0 && body[0].text.endsWith('"') && body[1]?.text.endsWith('"') === false;
  return range(body.length).find(
    (i) => looksLikeCounts(rows[i]) && !isTitle(i) && !isLoneMark(i) && !isQuotedHeader(i),
  );
}

/** The line above the counts. A comment there is the header only where no other line can be. */
export function findHeader(lines: readonly Line[], delimiter: Delimiter): Line {
  const body = lines.filter(({ text }) => !isComment(text));
  const rows = body.map(({ text }) => splitFields(text, delimiter));
  const width = commonest(rows.map((fields) => fields.length).reverse());
  const first = firstCounts(body, rows, width);
  if (first === undefined) {
    const fault = body.length > 1 ? 'these lines hold no counts' : 'the matrix has no rows';
    throw new UserError(
      `${fault}. Give a line of mark names, then one line of counts per bin.`,
      body[0] ?? lines[0],
    );
  }
  const fits = (line: Line | undefined): boolean =>
    line !== undefined && headerNames(line.text, delimiter).length === width;
  const comment = lines.findLast(({ line, text }) => line < body[first].line && /^\s*"?#/.test(text));
  if (first === 0 && comment) return comment;
  if (first === 0)
    throw new UserError('the matrix has no header. Add a first line that names each column.', body[0]);
  const header = body[first - 1];
  if (comment && comment.line > header.line && fits(comment) && rows[first - 1].length === 1 && width > 2)
    return comment;
  // Words split into as many fields as a title has; tabs and commas do not do so by chance.
  const couldBeTitle = width === 1 || (delimiter === ' ' && !rows[first - 1].some(isValue));
  if (fits(header) && fits(body[first - 2]) && !couldBeTitle) {
    throw new UserError('this line is neither counts nor the only header. Correct or remove it.', header);
  }
  return header;
}
