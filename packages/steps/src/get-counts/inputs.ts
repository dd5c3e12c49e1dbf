import { accessSync, constants } from 'node:fs';
import type { Progress } from '@epicseg/core';
import { withFile } from '@epicseg/io';
import { openReadFile, type ReadFile } from '@epicseg/getcounts';

/** Checks that each file exists, is whole and has a sound header. One result per path, in order. */
export async function openReadFiles(paths: readonly string[], progress: Progress): Promise<ReadFile[]> {
  const opened = new Map<string, ReadFile>();
  for (const path of new Set(paths)) opened.set(path, await openReadFile(path, progress));
  return paths.map((path) => opened.get(path)!);
}

export function checkFasta(path: string, progress: Progress): void {
  withFile('read', path, () => accessSync(path, constants.R_OK));
  progress.note(`${path} is not needed: counting uses where reads lie, not their bases.`);
}
