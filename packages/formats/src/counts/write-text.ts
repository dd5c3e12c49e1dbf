import type { CountMatrix } from '@epicseg/core';
import { openWriter, quotedField, type Outputs } from '@epicseg/io';
import { rowCoordinates, type RowCoordinates } from '../regions/spans.ts';
import type { WriteCountsOptions } from './counts-file.ts';
import { isValue } from './header.ts';
import { writeCountRows } from './write-rows.ts';

export const delimiterOf = (path: string): string => (/\.csv(\.b?gz)?$/i.test(path) ? ',' : '\t');

export function formatHeader(names: readonly string[], delimiter: string): string {
  // Readers take a header for counts if it has numbers, unless it is in quotes.
  const areAmbiguous = names.some(
    (name) => name.split(' ').every(isValue) || name.includes(delimiter) || name.startsWith("'"),
  );
  return `${names.map((name) => quotedField(name, areAmbiguous)).join(delimiter)}\n`;
}

/** Tab-separated, or with commas if the name ends in `.csv`. */
export async function writeTextCounts(
  outputs: Outputs,
  path: string,
  matrix: CountMatrix,
  { pool, bins }: WriteCountsOptions,
): Promise<void> {
  const delimiter = delimiterOf(path);
  const names = [...(bins ? ['chrom', 'start', 'end'] : []), ...matrix.marks];
  const writer = openWriter(outputs, path);
  writer.text(formatHeader(names, delimiter));
  const prefixOf = (chrom: string): string => quotedField(chrom, chrom.includes(delimiter)) + delimiter;
  const coordinates =
    bins && ((from: number, to: number): RowCoordinates => rowCoordinates(bins, from, to, prefixOf));
  await writeCountRows(writer, matrix, pool, { style: delimiter.charCodeAt(0), coordinates });
  writer.close();
}
