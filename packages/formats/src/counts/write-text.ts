import type { CountMatrix } from '@epicseg/core';
import { openWriter } from '../output/byte-writer.ts';
import type { Outputs } from '../output/outputs.ts';
import { plainField } from '../output/tsv.ts';
import { rowCoordinates, type RowCoordinates } from '../regions/spans.ts';
import type { WriteCountsOptions } from './counts-file.ts';
import { writeCountRows } from './write-rows.ts';

/** In quotes where a reader could take it for a comment, a count or two fields. */
function nameField(name: string, delimiter: string, isNumberSafe: boolean): string {
  const plain = plainField(name);
  const needsQuotes =
    plain.includes(delimiter) || /"|^#/.test(plain) || (!isNumberSafe && /^([\d.+-]+|NA|NaN)$/i.test(plain));
  return needsQuotes ? `"${plain.replaceAll('"', '""')}"` : plain;
}

/** Tab-separated, or with commas if the name ends in `.csv`. */
export async function writeTextCounts(
  outputs: Outputs,
  path: string,
  matrix: CountMatrix,
  { pool, bins }: WriteCountsOptions,
): Promise<void> {
  const delimiter = /\.csv(\.b?gz)?$/i.test(path) ? ',' : '\t';
  const names = [...(bins ? ['chrom', 'start', 'end'] : []), ...matrix.marks];
  const writer = openWriter(outputs, path);
  writer.text(`${names.map((name) => nameField(name, delimiter, false)).join(delimiter)}\n`);
  const prefixOf = (chrom: string): string => nameField(chrom, delimiter, true) + delimiter;
  const coordinates =
    bins && ((from: number, to: number): RowCoordinates => rowCoordinates(bins, from, to, prefixOf));
  await writeCountRows(writer, matrix, pool, { style: delimiter.charCodeAt(0), coordinates });
  writer.close();
}
