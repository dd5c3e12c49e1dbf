import { existsSync } from 'node:fs';
import { quote, UserError } from '@epicseg/core';
import { listedPath, readTable, type Row } from '@epicseg/io';

/** A row of S3norm's file list. */
export interface ListedSample {
  readonly signal: string;
  readonly control?: string;
  readonly line: number;
}

const REMEDY = 'Give a signal track and, if there is one, its control, separated by a tab.';

/** Rows name files beside the list. A header or title may stand above them. */
export async function readFileList(path: string): Promise<ListedSample[]> {
  const locate = (name: string): string => listedPath(path, name);
  // A misspelt first row must not pass for a header: file names have an ending or a folder.
  const isHeading = ({ fields }: Row): boolean =>
    fields.every((field) => !/\.[a-z]|\//i.test(field) && (field === '' || !existsSync(locate(field)))) &&
    fields.some((field) =>
      /\s|^(signal|chip|sample|treatment|track|file|path|control|input)s?$/i.test(field),
    );
  const rows = await readTable(path);
  const first = rows.findIndex((row) => !isHeading(row));
  if (first < 0) throw new UserError(`the list names no track. ${REMEDY}`, { file: path });
  const swapped = rows
    .slice(0, first)
    .find(({ fields }) => fields.length > 1 && /^(control|input)/i.test(fields[0]));
  if (swapped) throw new UserError(`the header puts the control first. ${REMEDY}`, swapped);
  return rows.slice(first).map((row) => {
    // As in nbp, a control of 1 is none.
    const isNone = (field: string): boolean =>
      /^(NA|-|\.)$/.test(field) || (field === '1' && !existsSync(locate(field)));
    const names = row.fields.filter((field, i) => i !== 1 || !isNone(field));
    if (row.fields.length > 2 || names[0] === '')
      throw new UserError(`${quote(row.text)} is not a sample. ${REMEDY}`, row);
    const absent = names.find((name) => !existsSync(locate(name)));
    if (absent !== undefined) {
      throw new UserError(
        `there is no file ${quote(absent)}. Paths are relative to the list; correct this one.`,
        row,
      );
    }
    const [signal, control] = names.map(locate);
    return { signal, control, line: row.line };
  });
}
