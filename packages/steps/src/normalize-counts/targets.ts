import { existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { UserError } from '@epicseg/core';
import { regionsPathOf } from '@epicseg/formats';
import {
  absolutePath,
  isSameFile,
  joinPath,
  overwrittenInput,
  splitEnding,
  withFile,
  type Outputs,
} from '@epicseg/io';
import type { NormalizeCountsOptions } from './options.ts';

const OVERWRITE = '-';

/** Where each normalized matrix goes. Each place is proved writable, and no input is replaced unasked. */
export function planTargets(
  { counts, suffix = '_norm', ...options }: NormalizeCountsOptions,
  outputs: Outputs,
): string[] {
  const repeated = counts.find(
    (path, i) => counts.findIndex((other) => absolutePath(other) === absolutePath(path)) < i,
  );
  if (repeated !== undefined)
    throw new UserError('the matrix is given twice. Give each once.', { file: repeated });
  const withSuffix = (path: string): string => (suffix === OVERWRITE ? path : splitEnding(path).join(suffix));
  const targets = options.baselineOnly ? [] : counts.map(withSuffix);
  const others = [options.saveBaseline, options.factors].filter((path) => path !== undefined);
  outputs.protect([options.baseline, options.spikeIns, options.commonPeaks, options.commonBackground]);
  if (suffix !== OVERWRITE) outputs.protect(counts);
  const clash = others.find((path) => counts.some((input) => isSameFile(path, input)));
  if (clash !== undefined) throw overwrittenInput(clash);
  for (const path of [...targets, ...others]) outputs.check(path);
  return targets;
}

/** A later sample must not replace the cohort's table, so with a saved baseline it is named after the sample. */
export function factorsPath(
  { factors, baseline }: NormalizeCountsOptions,
  [first]: readonly string[],
): string {
  const name = 's3norm_factors.tsv';
  return (
    factors ?? (baseline === undefined ? joinPath(dirname(first), name) : `${splitEnding(first)[0]}_${name}`)
  );
}

/** Copies each matrix's regions to where `segment` looks for those of the normalized one. */
export function carryRegions(
  { counts, regions }: NormalizeCountsOptions,
  targets: readonly string[],
  outputs: Outputs,
): void {
  // counts.txt and counts.rds share one file of regions.
  const copies = new Map(
    targets.map((target, i) => [regionsPathOf(target), regions ?? regionsPathOf(counts[i])]),
  );
  for (const [to, from] of copies) {
    if (!isSameFile(to, from) && existsSync(from))
      outputs.write(
        to,
        withFile('read', from, () => readFileSync(from)),
      );
  }
}
