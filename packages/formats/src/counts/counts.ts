// Count matrices, as text or as R archives.
import type { CountMatrix } from '@epicseg/core';
import type { Outputs } from '../output/outputs.ts';
import type { CountsFile, ReadCountsOptions, WriteCountsOptions } from './counts-file.ts';
import { readTextCounts, readTextMarks } from './read-text.ts';
import { writeTextCounts } from './write-text.ts';

export async function readCounts(path: string, options: ReadCountsOptions): Promise<CountsFile> {
  return readTextCounts(path, options);
}

/** The marks alone; of a text matrix, only the first lines are read. */
export async function readCountMarks(path: string): Promise<readonly string[]> {
  return readTextMarks(path);
}

/** The ending chooses the format: `.Rdata`, `.rda`, `.rds`, `.csv`, else tabs; text may end in `.gz`. */
export async function writeCounts(
  outputs: Outputs,
  path: string,
  matrix: CountMatrix,
  options: WriteCountsOptions,
): Promise<void> {
  return writeTextCounts(outputs, path, matrix, options);
}
