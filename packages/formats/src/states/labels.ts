import { plainField, quotedField, splitFields, type Outputs } from '@epicseg/io';
import { readStateLines } from './state-lines.ts';

const HEADER = /^"?((state|label|name)s?[\s_,;"]*)+$/i;

/** One label per state. Lines that start with `#` are comments; a label that does so stands in quotes. */
export async function readLabels(path: string, nstates: number): Promise<string[]> {
  const lines = await readStateLines(path, nstates, {
    noun: 'label',
    isEntry: () => false,
    isHeader: (text) => HEADER.test(text),
  });
  return lines.map(({ text }) => plainField(splitFields(text, '\t').join(' ').trim()));
}

export function writeLabels(outputs: Outputs, path: string, labels: readonly string[]): void {
  outputs.write(path, labels.map((label) => `${quotedField(label)}\n`).join(''));
}
