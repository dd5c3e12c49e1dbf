import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UserError, type Bins, type CountMatrix } from '@epicseg/core';
import { regionsPathOf, safeFileName, splitEnding, writeRegions, type Outputs } from '@epicseg/formats';
import type { SettledRegions } from '@epicseg/getcounts';
import { isSameFile } from '../same-file.ts';
import type { CountSettings } from './options.ts';

function bedGraphPath(folder: string, mark: string): string {
  return join(folder, `${safeFileName(mark)}.bedgraph`);
}

function checkOutput(
  outputs: Outputs,
  path: string,
  { marks, regions, blacklist, fasta }: CountSettings,
): void {
  if (
    [regions, blacklist, fasta, ...marks.map((mark) => mark.path)].some((input) => isSameFile(path, input))
  ) {
    throw new UserError('this input would be overwritten. Rename it, or choose another --target.', {
      file: path,
    });
  }
  outputs.check(path);
}

/** Finds an unwritable place before the work starts. */
export function checkTargets(outputs: Outputs, settings: CountSettings): void {
  const { target, bedgraph, marks } = settings;
  checkOutput(outputs, target, settings);
  if (bedgraph === undefined) return;
  for (const label of new Set(marks.map((mark) => mark.label)))
    checkOutput(outputs, bedGraphPath(bedgraph, label), settings);
}

/** Writes the regions of the matrix beside it, and returns the path that is always there. */
export function writeRegionFiles(
  outputs: Outputs,
  settings: CountSettings,
  { bins, isRefined }: SettledRegions,
): string {
  const always = regionsPathOf(settings.target);
  const refined = `${splitEnding(settings.target)[0]}_refined_regions.bed`;
  // One left from an earlier run would no longer fit the matrix.
  for (const path of isRefined || existsSync(refined) ? [always, refined] : [always]) {
    if (!isRefined && isSameFile(path, settings.regions)) continue;
    checkOutput(outputs, path, settings);
    writeRegions(outputs, path, bins.regions);
  }
  return always;
}

export async function writeBedGraphs(
  outputs: Outputs,
  folder: string,
  { marks, columns }: CountMatrix,
  bins: Bins,
): Promise<void> {
  const { writeCountBedGraph } = await import('@epicseg/formats/signal');
  marks.forEach((mark, i) => writeCountBedGraph(outputs, bedGraphPath(folder, mark), bins, columns[i]));
}
