// Counts with three clear states, for tests of what follows training.
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { Random, range, SILENT } from '@epicseg/core';
import { readText } from '../../core/test/support/index.ts';
import { writeMatrix } from './segment/support.ts';

export const MARKS = ['H3K27me3', 'H3K4me3'];
const MEANS = [[1, 1], [14, 1], [1, 30]]; // prettier-ignore

/** Where it `isChanged`, some background has the first mark. Each `seed` is a replicate. */
export function writeSample(folder, label, seed, isChanged = false) {
  const [layout, reads] = [new Random(1), new Random(seed)];
  const rows = range(150).flatMap((i) => {
    const means = MEANS[isChanged && i % 15 === 0 ? 1 : i % 3];
    return range(5 + layout.below(i % 3 === 0 ? 60 : 20)).map(() =>
      means.map((mean) => reads.below(mean + 1) + reads.below(mean + 1)),
    );
  });
  return { label, path: writeMatrix(folder, label, MARKS, rows), rows };
}

export function listen() {
  const warnings = [];
  return { warnings, progress: { ...SILENT, warn: (message) => warnings.push(message) } };
}

/** The views of a figure in a folder's page. */
export function figureIn(folder, id) {
  const packed = new RegExp(`id="${id}"[^]*?<script type="text/plain">(.*?)<`).exec(
    readText(join(folder, 'report.html')),
  );
  return packed && JSON.parse(inflateSync(Buffer.from(packed[1], 'base64')));
}
