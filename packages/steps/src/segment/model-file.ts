import { plural, SILENT, UserError, type Bins, type Progress } from '@epicseg/core';
import { readModel } from '@epicseg/formats';
import { findRecord } from '../report/inputs.ts';
import type { ModelFile } from './marks.ts';

/** A model needs no record, so one that cannot be read is passed over. */
export async function readModelFile(path: string): Promise<ModelFile> {
  const model = await readModel(path);
  const record = await findRecord(path, SILENT).catch((error: unknown) => {
    if (!(error instanceof UserError)) throw error;
  });
  return { ...model, path, record: record ?? undefined };
}

/** Means and transitions hold for one size of bin. */
export function warnOfBinSize({ binSize, path }: ModelFile, bins: Bins, progress: Progress): void {
  if (binSize === undefined || binSize === bins.binSize) return;
  const fault = `${path} was trained on bins of ${plural(binSize, 'base')}, but these counts have bins of ${plural(bins.binSize, 'base')}, so its states do not fit them.`;
  progress.warn(`${fault} Count again with bins of ${binSize}, or train a model on these counts.`);
}
