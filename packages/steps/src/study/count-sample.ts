// Counts a sample, unless the record beside its matrix shows that nothing has changed since.
import { readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { joinPath } from '@epicseg/io';
import { isDeepStrictEqual } from 'node:util';
import { profileLibrary, type LibraryProfile } from '@epicseg/changes';
import { quote, type Progress } from '@epicseg/core';
import { regionsPathOf } from '@epicseg/formats';
import { countAndInspect } from '../get-counts/index.ts';
import type { StepOptions, StepResult } from '../step-options.ts';
import { runStep } from '../step.ts';
import { COUNTING_VERSION } from './counting-version.ts';
import { countsFile, REGIONS_FILE } from './layout.ts';
import { recordLibrary, type LibraryRecord } from './libraries.ts';
import type { PlannedSample, StudyPlan } from './plan.ts';

interface CountRecord {
  readonly format: 1;
  /** All that the counts depend on. */
  readonly from: unknown;
  /** The stamps of the matrix and its regions. */
  readonly wrote: unknown;
  /** They still hold when the counts are reused. */
  readonly warnings: readonly string[];
  /** One for each file. */
  readonly libraries: readonly LibraryRecord[];
}

/** Reading every BAM file for a digest would cost as much as counting it. */
function stamp(path: string): string {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats ? `${stats.size} bytes at ${stats.mtimeNs}` : 'absent';
}

const stampsOf = (matrix: string): string[] => [matrix, regionsPathOf(matrix)].map(stamp);

function readRecord(path: string): CountRecord | undefined {
  try {
    const record = JSON.parse(readFileSync(path, 'utf8')) as CountRecord;
    return record.format === 1 && Array.isArray(record.warnings) && Array.isArray(record.libraries)
      ? record
      : undefined;
  } catch {
    // Without a sound record, the sample is counted again.
    return undefined;
  }
}

/** Names the sample in each step, and keeps the warnings. */
function progressOf(name: string, progress: Progress, warnings: string[]): Progress {
  return {
    step: (label, fraction) => progress.step(`${name}: ${label}`, fraction),
    note: (message) => progress.note(message),
    warn: (message) => {
      warnings.push(message);
      progress.warn(message);
    },
  };
}

export async function countSample(
  { outdir, regionsDigest }: StudyPlan,
  { name, id, counting }: PlannedSample,
  { threads, progress }: StepOptions & { readonly progress: Progress },
): Promise<
  StepResult & Pick<CountRecord, 'libraries'> & { readonly counts: string; readonly isReused: boolean }
> {
  const target = joinPath(outdir, countsFile(id));
  const recordPath = joinPath(dirname(target), 'counts.json');
  const from = {
    version: COUNTING_VERSION,
    regionsDigest,
    ...counting,
    stamps: counting.marks.map(({ path }) => stamp(path)),
  };
  const earlier = readRecord(recordPath);
  if (earlier && isDeepStrictEqual([earlier.from, earlier.wrote], [from, stampsOf(target)])) {
    progress.note(`Reusing the counts of ${quote(name)}.`);
    for (const warning of earlier.warnings) progress.warn(warning);
    return { counts: target, isReused: true, libraries: earlier.libraries, files: [] };
  }

  const warnings: string[] = [];
  const regions = joinPath(outdir, REGIONS_FILE);
  const profiles: LibraryProfile[] = [];
  const counted = await countAndInspect(
    {
      ...counting,
      regions,
      target,
      threads,
      progress: progressOf(name, progress, warnings),
    },
    (column, bins) => profiles.push(profileLibrary(column, bins)),
  );
  const libraries = counted.reads.map((reads, i) => recordLibrary(reads, profiles[i]));
  const record: CountRecord = { format: 1, from, wrote: stampsOf(target), warnings, libraries };
  const recorded = await runStep({}, ({ outputs }) => {
    outputs.write(recordPath, `${JSON.stringify(record, null, 2)}\n`);
    return Promise.resolve({});
  });
  return { counts: target, isReused: false, libraries, files: [...counted.files, ...recorded.files] };
}
