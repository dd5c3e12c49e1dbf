import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { quote, type Progress } from '@epicseg/core';
import type { ReadFile } from '@epicseg/getcounts';
import { isSameFile } from '@epicseg/io';

const END_BYTES = 1 << 16;

/** Two libraries do not agree in their size and in both of their ends. */
async function fingerprint({ path, size }: ReadFile): Promise<string> {
  const hash = createHash('sha256');
  for (const start of [0, Math.max(size - END_BYTES, 0)])
    for await (const bytes of createReadStream(path, { start, end: start + END_BYTES }))
      hash.update(bytes as Buffer);
  return `${size} ${hash.digest('hex')}`;
}

export const givenForBoth = (path: string, first: string, second: string, alias = ''): string =>
  `${path} is given for both ${quote(first)} and ${quote(second)}${alias}. Check that each has its own file.`;

/** By any path, link or copy. One file may be counted in two ways on purpose, but then as two marks. */
export async function warnOfRepeatedFiles(
  marks: readonly { label: string; file: ReadFile; pairedend: unknown; shift: number; mapq: number }[],
  progress: Progress,
): Promise<void> {
  const prints: string[] = [];
  for (const { file } of marks) prints.push(await fingerprint(file));
  const ways = marks.map(({ pairedend, shift, mapq }) => JSON.stringify([pairedend, shift, mapq]));
  for (const [i, { label, file }] of marks.entries()) {
    const same = marks.filter((_, j) => j < i && prints[j] === prints[i]);
    const earlier =
      same.find((mark) => mark.label === label) ?? same.find((mark) => ways[marks.indexOf(mark)] === ways[i]);
    if (!earlier) continue;
    const { path } = earlier.file;
    const alias =
      path === file.path
        ? ''
        : `, the second time as ${isSameFile(path, file.path) ? '' : 'its copy '}${file.path}`;
    progress.warn(
      earlier.label === label
        ? `${path} is given twice for ${quote(label)}${alias}, so its reads count twice. Give it once.`
        : givenForBoth(path, earlier.label, label, alias),
    );
  }
}
