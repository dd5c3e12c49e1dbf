// Finds the run that wrote a segmentation, by the records that lie beside it.
import { readdir, readFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import type { Model, RunRecord } from '@epicseg/core';
import { readModel, readRunRecord, requireFullModel } from '@epicseg/formats';
import { digestOf, MODEL_FILE, RECORD_FILE } from './inputs.ts';

export interface Origin {
  readonly record: RunRecord;
  /** The `digestOfStates` of its model; absent if that file is gone or changed. */
  readonly states?: string;
}

/** Leaves out the initial probabilities, which `--notrain` fits to the samples that it decodes. */
export function digestOfStates({ marks, emissions, transitions }: Model): string {
  return digestOf(JSON.stringify([marks, emissions, transitions]));
}

async function statesOf(modelPath: string, record: RunRecord): Promise<string | undefined> {
  if (digestOf(await readFile(modelPath)) !== record.modelDigest) return undefined;
  return digestOfStates(requireFullModel(await readModel(modelPath), modelPath));
}

/** A file there may be another program's, and every caller can do without it, so nothing here fails. */
export async function findOrigin(path: string): Promise<Origin | undefined> {
  const folder = dirname(path);
  const names = await readdir(folder).catch(() => []);
  for (const name of names.filter((file) => file.endsWith(RECORD_FILE))) {
    const record = await readRunRecord(join(folder, name)).catch(() => undefined);
    if (!record?.samples.some(({ segmentation }) => resolve(folder, segmentation) === resolve(path)))
      continue;
    const modelPath = join(folder, name.slice(0, -RECORD_FILE.length) + MODEL_FILE);
    return { record, states: await statesOf(modelPath, record).catch(() => undefined) };
  }
  return undefined;
}
