import { accessSync, constants } from 'node:fs';
import type { Progress } from '@epicseg/core';
import { withFile } from '@epicseg/io';
import { openReadFile, type ReadFile } from '@epicseg/getcounts';

/** Checks that each file exists, is whole and has a sound header. One result per path, in order, as `indexes` are. */
export async function openReadFiles(
  paths: readonly string[],
  progress: Progress,
  indexes: readonly (string | undefined)[] = [],
): Promise<ReadFile[]> {
  const opened = new Map<string, ReadFile>();
  for (const [i, path] of paths.entries())
    if (!opened.has(path))
      opened.set(path, await openReadFile(path, progress, { index: indexes[i], mayBeSignal: true }));
  return paths.map((path) => opened.get(path)!);
}

export function checkFasta(path: string, progress: Progress): void {
  withFile('read', path, () => accessSync(path, constants.R_OK));
  progress.note(`${path} is not needed: counting uses where reads lie, not their bases.`);
}
