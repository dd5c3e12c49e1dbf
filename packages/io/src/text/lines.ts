import { readChunks, type TextOptions } from './chunks.ts';

/** A line that is not blank. It is a `Place`, so `new UserError(message, line)` names it. */
export interface Line {
  readonly file: string;
  readonly line: number;
  /** Without trailing blanks. */
  readonly text: string;
}

/** A visitor returns "stop" to leave the rest of the file unread. */
export type Visit<T> = (item: T) => 'stop' | void;

const SPREADSHEET_ERROR = /^\s*#(N\/A|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!)/;

/** `#` comments, and the `track` and `browser` lines of genome browsers. */
export function isComment(text: string): boolean {
  if (SPREADSHEET_ERROR.test(text)) return false;
  return /^\s*(#|"# |track(\s+\w+=|[\s,;]*$)|browser\s+[a-z]|(track|browser) +[^\d\s][^\t]*$)/i.test(text);
}

/** Nothing but blanks, or the separators that a spreadsheet writes for an empty row. */
export function isBlank(text: string): boolean {
  // eslint-disable-next-line no-control-regex -- Ctrl-Z ends some files from Windows.
  return !/[^\s,;\x1a]/.test(text);
}

/** Streams every line that is not blank, comments included. */
export async function forEachLine(path: string, visit: Visit<Line>, options?: TextOptions): Promise<void> {
  let line = 0;
  for await (const { bytes } of readChunks(path, options)) {
    for (const text of bytes.toString('utf8', 0, bytes.length - 1).split('\n')) {
      line++;
      if (!isBlank(text) && visit({ file: path, line, text: text.trimEnd() }) === 'stop') return;
    }
  }
}

/** The lines of a small file that are not blank, comments included. */
export async function readLines(path: string, options?: TextOptions): Promise<Line[]> {
  const lines: Line[] = [];
  await forEachLine(path, (line) => void lines.push(line), options);
  return lines;
}
