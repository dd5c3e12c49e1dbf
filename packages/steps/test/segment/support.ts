import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readModel } from '@epicseg/formats';
import { readRows, scratch } from '../../../core/test/support/index.ts';

/** Writes `<name>.txt` and `<name>_regions.bed`, with regions of `lengths` bins of 200 bases, far apart. */
export function writeMatrix(folder, name, marks, rows, lengths = [rows.length]) {
  const table = (lines) => `${lines.map((line) => line.join('\t')).join('\n')}\n`;
  let start = 0;
  const regions = lengths.map((bins) => ['chr1', start, (start += bins * 200 + 1000) - 1000]);
  writeFileSync(join(folder, `${name}_regions.bed`), table(regions));
  writeFileSync(join(folder, `${name}.txt`), table([marks, ...rows]));
  return join(folder, `${name}.txt`);
}

/** A folder that holds counts.txt and its regions. */
export function folderWith(marks, rows, lengths) {
  const folder = scratch();
  writeMatrix(folder, 'counts', marks, rows, lengths);
  return folder;
}

export const statesOfBins = (bed, binSize = 200) =>
  readRows(bed).flatMap(([, start, end, state]) => Array((end - start) / binSize).fill(state));

export const shareAlike = (a, b) =>
  a.filter((state, bin) => state === b[bin]).length / Math.max(a.length, b.length);

export const modelIn = (folder) => readModel(join(folder, 'model.txt'));
