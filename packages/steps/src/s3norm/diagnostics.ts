import { plural, type Progress } from '@epicseg/core';
import type { Outputs } from '@epicseg/io';
import type { FitSettings } from '@epicseg/normalize';
import type { FitGroup } from '@epicseg/report/normalization';

/** What S3norm did to one track, or to one mark of a matrix: each value x became a·x^b. */
export interface S3normFactors {
  readonly sample: string;
  /** The share of its signal in peaks, before normalization. */
  readonly frip: number;
  /** The reference's mean over its own. */
  readonly meanRatio: number;
  readonly a: number;
  readonly b: number;
  /** The upper limit left no root, so the fit ignored it. */
  readonly uncapped: boolean;
  readonly isReference: boolean;
}

export function factorsOf({ fits }: FitGroup): S3normFactors[] {
  return fits.map(({ sample, frip, factors, isReference }) => ({ sample, frip, ...factors, isReference }));
}

export function warnOfUncappedFit(what: string, { upperLimit }: FitSettings, progress: Progress): void {
  progress.warn(
    `${what}: no power B fits under the upper limit of ${upperLimit}, so it was solved without that cap. The output is still held within the limit.`,
  );
}

export async function writeDiagnostics(
  outputs: Outputs,
  path: string,
  groups: readonly FitGroup[],
  bins: number,
  { match }: FitSettings,
): Promise<void> {
  const { renderNormalizationPage } = await import('@epicseg/report/normalization');
  outputs.write(path, renderNormalizationPage(groups, [plural(bins, 'bin'), `matched by ${match}`]));
}
