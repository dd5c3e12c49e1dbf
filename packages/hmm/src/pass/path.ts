import { sharedArray, type Model } from '@epicseg/core';
import type { Observations } from '../data/observations.ts';
import { runPass, type Executor } from './pass.ts';
import { buildTables } from './tables.ts';

/** Each bin's likeliest state, in 32 bits and from the first row of initial probabilities: for training's own use. */
export async function roughPath(model: Model, data: Observations, execute: Executor): Promise<Uint8Array> {
  const path = sharedArray(Uint8Array, data.bins);
  const tables = buildTables(model, model.initial.slice(0, 1), data);
  await runPass(execute, {
    data,
    tables,
    precision: 'single',
    goal: { kind: 'decode', path, keepPath: false },
  });
  return path;
}
