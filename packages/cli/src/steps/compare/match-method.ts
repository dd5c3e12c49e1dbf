import { readdir } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import type { MatchMethod } from '@epicseg/annotate';
import type { Progress } from '@epicseg/core';
import { readRunRecord } from '@epicseg/formats';
import type { Side } from './sides.ts';

/** "7", ChromHMM's "E7" and its "7_Enh" all name state 7. */
export function plainStateName(name: string): string {
  return /^[EUT]?0*(\d+)(_.*)?$/.exec(name)?.[1] ?? name;
}

/** The digest of the model that made a segmentation, if the record of that run lies beside it. */
async function modelOf(path: string): Promise<string | undefined> {
  const folder = dirname(path);
  const names = await readdir(folder).catch(() => []);
  for (const name of names.filter((file) => file.endsWith('run.json'))) {
    // It may be another program's file, and a comparison can do without it.
    const record = await readRunRecord(join(folder, name)).catch(() => undefined);
    const made = record?.samples.some(({ segmentation }) => resolve(folder, segmentation) === resolve(path));
    if (made) return record?.modelDigest;
  }
  return undefined;
}

async function haveOneModel(sides: readonly Side[]): Promise<boolean> {
  const digests = new Set<string | undefined>();
  for (const { path } of sides) digests.add(await modelOf(path));
  return digests.size === 1 && !digests.has(undefined);
}

/** A sample may lack a rare state, so it is enough that one side has the labels of all. */
function haveOneSetOfLabels(sides: readonly Side[]): boolean {
  const labels = sides.map(({ states }) => states.filter((name) => !/^[EUT]?\d+$/.test(name)));
  const all = new Set(labels.flat());
  return labels.every(({ length }) => length > 0) && labels.some(({ length }) => length === all.size);
}

/** Numbers mean the same only in segmentations from one model. Says what it chose. */
export async function chooseMatchMethod(sides: readonly Side[], progress: Progress): Promise<MatchMethod> {
  const reason = (await haveOneModel(sides))
    ? 'come from one model'
    : haveOneSetOfLabels(sides) && 'have the same labels';
  progress.note(
    reason
      ? `Matched states by name, since the segmentations ${reason}.`
      : 'Matched states by where they lie. If the segmentations come from one model, give --match name.',
  );
  return reason ? 'name' : 'overlap';
}
