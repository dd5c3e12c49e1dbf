import { detectDelimiter, splitFields } from './fields.ts';
import { isComment, readLines, type Line } from './lines.ts';

export interface Row extends Line {
  /** Trimmed and unquoted, without empty ones at the end. */
  readonly fields: readonly string[];
}

/**
 * A small table, perhaps from a spreadsheet: tabs, semicolons, commas or blanks. Headers and titles are rows.
 * Fields may be paths, so accents stay as they are: `normalize` those that are names.
 */
export async function readTable(path: string): Promise<Row[]> {
  const lines = (await readLines(path, { holdsPaths: true })).filter(
    ({ text }) => !isComment(text) && !/^"?sep=.?"?$/.test(text),
  );
  const delimiter = detectDelimiter(lines.map(({ text }) => text));
  // In a typed table, some lines have tabs and others spaces.
  const fixed = delimiter === ',' || delimiter === ';' ? delimiter : undefined;
  return lines
    .map((line) => ({ ...line, fields: splitFields(line.text, fixed) }))
    .filter(({ fields }) => fields.length > 0);
}
