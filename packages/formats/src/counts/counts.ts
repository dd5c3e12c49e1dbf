// Count matrices, as text or as R archives.
import { stat } from 'node:fs/promises';
import { UserError, type AnyColumn, type CountMatrix } from '@epicseg/core';
import type { Outputs } from '@epicseg/io';
import { isArchive, isArchivePath } from '../rdata/archive.ts';
import { findMatrix } from '../rdata/find-matrix.ts';
import { readArchiveCounts } from '../rdata/read-counts.ts';
import { writeArchiveCounts } from '../rdata/write-counts.ts';
import type { CountsFile, ReadCountsOptions, WriteCountsOptions } from './counts-file.ts';
import { readPackedText, readTextCounts, readTextMarks } from './read-text.ts';
import { writeTextCounts } from './write-text.ts';

export async function readCounts(path: string, options: ReadCountsOptions): Promise<CountsFile> {
  return (await isArchive(path))
    ? { matrix: await readArchiveCounts(path, options) }
    : readTextCounts(path, options);
}

/** A smaller file is not worth packing. */
const PACKED_FROM_BYTES = 8 << 20;

/** As `readCounts`, for a matrix that will only be read: a large one is packed if it can be. */
export async function readPackedCounts(
  path: string,
  options: ReadCountsOptions,
): Promise<CountsFile<AnyColumn>> {
  const stats = await stat(path).catch(() => undefined);
  const mayPack = stats?.isFile() && stats.size >= PACKED_FROM_BYTES && !(await isArchive(path));
  return (mayPack && (await readPackedText(path, options))) || readCounts(path, options);
}

/** The marks alone. Of text, only the first lines are read; an archive has the names at its end. */
export async function readCountMarks(path: string): Promise<readonly string[]> {
  const stats = await stat(path).catch(() => undefined);
  if (stats?.isFIFO() || stats?.isSocket()) {
    const remedy = 'Give the file itself; it may be gzipped.';
    throw new UserError(`this is a pipe, but the matrix has to be read more than once. ${remedy}`, {
      file: path,
    });
  }

  return (await isArchive(path)) ? (await findMatrix(path)).marks : readTextMarks(path);
}

/** The ending chooses the format: `.Rdata`, `.rda`, `.rds`, `.csv`, else tabs; text may end in `.gz`. */
export function writeCounts(
  outputs: Outputs,
  path: string,
  matrix: CountMatrix,
  options: WriteCountsOptions,
): Promise<void> {
  return isArchivePath(path)
    ? writeArchiveCounts(outputs, path, matrix, options.pool)
    : writeTextCounts(outputs, path, matrix, options);
}
