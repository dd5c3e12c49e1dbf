// One worker writes each file from its start to its end, so no byte depends on the number of threads.
import type { Pool } from '@epicseg/core';
import type { Outputs } from '@epicseg/io';
import { onWorker } from '../on-worker.ts';
import type { BedItems, fillBigBed } from './bigbed.ts';
import type { BinnedSignal, fillBigWig } from './bigwig.ts';

export async function writeBigBed(
  outputs: Outputs,
  path: string,
  items: BedItems,
  pool: Pool,
): Promise<void> {
  await onWorker<typeof fillBigBed>(pool, 'fillBigBed', { ...items, path, aside: outputs.stage(path) });
}

/** Values that are not in shared memory are copied. */
export async function writeBigWig(
  outputs: Outputs,
  path: string,
  signal: BinnedSignal,
  pool: Pool,
): Promise<void> {
  await onWorker<typeof fillBigWig>(pool, 'fillBigWig', { ...signal, path, aside: outputs.stage(path) });
}
