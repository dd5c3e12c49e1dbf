// Finds the run that wrote a segmentation, by the records that lie beside it.
import { readdir, readFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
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

interface Neighbour {
  readonly prefix: string;
  readonly record: RunRecord;
}

/** A file there may be another program's, and every caller can do without it, so nothing here fails. */
async function recordsBeside(path: string): Promise<Neighbour[]> {
  const names = await readdir(dirname(path)).catch(() => []);
  const found: Neighbour[] = [];
  for (const name of names.filter((file) => file.endsWith(RECORD_FILE))) {
    const record = await readRunRecord(join(dirname(path), name)).catch(() => undefined);
    if (record) found.push({ prefix: name.slice(0, -RECORD_FILE.length), record });
  }
  return found;
}

function lists({ record }: Neighbour, path: string): boolean {
  return record.samples.some(({ segmentation }) => resolve(dirname(path), segmentation) === resolve(path));
}

export async function findOrigin(path: string): Promise<Origin | undefined> {
  const own = (await recordsBeside(path)).find((neighbour) => lists(neighbour, path));
  if (!own) return undefined;
  const modelPath = join(dirname(path), own.prefix + MODEL_FILE);
  return { record: own.record, states: await statesOf(modelPath, own.record).catch(() => undefined) };
}

/** Whether the file is named as a result of the run beside it, but that run did not write it. */
export async function isLeftOver(path: string): Promise<boolean> {
  const neighbours = await recordsBeside(path);
  return (
    neighbours.some(({ prefix }) => basename(path).startsWith(`${prefix}segmentation`)) &&
    !neighbours.some((neighbour) => lists(neighbour, path))
  );
}
