import { SILENT, UserError } from '@epicseg/core';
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
