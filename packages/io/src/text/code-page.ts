// Nothing in a file says which code page it is in, so the user is shown what came of our guess.
import { isUtf8 } from 'node:buffer';
import { quoteList } from '@epicseg/core';
import { toUtf8 } from './encoding.ts';
import { warnOfText } from './warnings.ts';

const MOST_SHOWN = 4;

/** `place` is a file, perhaps with a line. */
export function warnOfCodePage(place: string, names: readonly string[], remedy: string): void {
  const guess = `it was read as Western European (Windows-1252), which gives ${quoteList(names, MOST_SHOWN)}`;
  warnOfText(`${place}: the text is not UTF-8, so ${guess}. If that is wrong, ${remedy}.`);
}

/** A comment holds no names, unless it is a header: of columns, or above plain numbers. */
function isRemark(line: string, next = ''): boolean {
  if (/^(track|browser) /.test(line)) return !line.includes('\t');
  return /^\s*#/.test(line) && !/\S\t+\S|^#\W*chr/i.test(line) && !/^\d[\d\s.,;e+]*$/.test(next);
}

/** Warns if these lines have a field that is not UTF-8, and tells whether it did. */
export function warnOfGuessedNames(bytes: Buffer, path: string, startsFile: boolean): boolean {
  const names = new Set<string>();
  let first = 0;
  bytes
    .toString('latin1')
    .split('\n')
    .forEach((line, i, lines) => {
      if (!/[\x80-\xff]/.test(line) || isRemark(line, lines[i + 1])) return;
      for (const field of line.split(/[\t,;"]/).map((text) => Buffer.from(text, 'latin1'))) {
        if (isUtf8(field)) continue;
        names.add(toUtf8(field).toString().trim());
        first ||= i + 1;
      }
    });
  // The lines of earlier chunks were not counted: that would slow every file.
  if (first > 0) warnOfCodePage(startsFile ? `${path}:${first}` : path, [...names], 'save the file as UTF-8');
  return first > 0;
}
