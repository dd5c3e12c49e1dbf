import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random, range } from '@epicseg/core';

/** Counts with a peak in every 125th bin. `power` sets the signal to noise. */
export function simulateCounts(seed, depth = 1, power = 1, bins = 2000) {
  const random = new Random(seed);
  return range(bins).map((bin) =>
    Math.floor(depth * ((bin % 125 === 0 ? 50 : 2) * Math.exp(0.3 * random.normal())) ** power),
  );
}

function writeRows(folder, name, rows) {
  writeFileSync(join(folder, name), rows.map((row) => `${row.join('\t')}\n`).join(''));
  return join(folder, name);
}

export const trackRows = (values) => values.map((value, bin) => ['chr1', 200 * bin, 200 * (bin + 1), value]);

export const writeTrack = (folder, name, values, reorder = (rows) => rows) =>
  writeRows(folder, name, reorder(trackRows(values)));

export const writeList = (folder, name, lines) =>
  writeRows(
    folder,
    name,
    lines.map((line) => [line]),
  );

export function writeMatrix(folder, name, byMark) {
  const columns = Object.values(byMark);
  return writeRows(folder, name, [
    Object.keys(byMark),
    ...columns[0].map((_, bin) => columns.map((column) => column[bin])),
  ]);
}

/** How many of `values` are further from `expected` than the tolerances allow. */
export const countOff = (values, expected, relative, absolute = 0) =>
  expected.filter((wanted, i) => !(Math.abs(values[i] - wanted) <= relative * Math.abs(wanted) + absolute))
    .length;
