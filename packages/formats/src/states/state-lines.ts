// Files with one line per state: colours and labels.
import { plural, UserError } from '@epicseg/core';
import { readLines, type Line } from '@epicseg/io';

interface StateFile {
  readonly noun: string;
  /** Whether a line that starts with `#` is an entry all the same. */
  readonly isEntry: (text: string) => boolean;
  /** Whether a first line too many is a header. */
  readonly isHeader: (text: string) => boolean;
}

/** The states that lines such as "E3<tab>label" name, as ChromHMM's mapping files have them. */
function inStateOrder(lines: readonly Line[]): readonly Line[] {
  const numbered = lines.map((line) => ({ line, match: /^\s*[EU]?(\d+)\t+([^\t]+)$/.exec(line.text) }));
  const ordered = lines.map((_, state) => numbered.find(({ match }) => Number(match?.[1]) === state + 1));
  if (ordered.includes(undefined)) return lines;
  return ordered.map((entry) => ({ ...entry!.line, text: entry!.match![2] }));
}

export async function readStateLines(
  path: string,
  nstates: number,
  { noun, isEntry, isHeader }: StateFile,
): Promise<readonly Line[]> {
  let lines = (await readLines(path)).filter(({ text }) => !/^\s*#/.test(text) || isEntry(text.trim()));
  if (lines.length === nstates + 1 && isHeader(lines[0].text.trim())) lines = lines.slice(1);
  if (lines.length !== nstates) {
    const fault = `there ${lines.length === 1 ? 'is' : 'are'} ${plural(lines.length, noun)} for ${plural(nstates, 'state')}.`;
    throw new UserError(`${fault} Give one per line, for each state in turn.`, { file: path });
  }
  return inStateOrder(lines);
}
