import { range, sum, type Pool } from '@epicseg/core';
import type { NormalizeTasks } from '../worker.ts';
import { fitBackground } from './background.ts';
import { distributionOf, type Signal } from './signal.ts';

/**
 * Replaces each bin's `control` by the -log10 p of its signal. `values` is the decoded `signal`;
 * both arrays are in shared memory.
 */
export async function scoreAgainstControl(
  pool: Pool,
  signal: Signal,
  values: Float64Array,
  control: Float64Array,
): Promise<void> {
  const background = fitBackground(distributionOf(signal));
  const meanControl = sum(control) / control.length;
  const share = Math.ceil(values.length / pool.threads);
  const call = pool.caller<NormalizeTasks>('normalize');
  await Promise.all(
    range(pool.threads).map((part) => {
      const [from, to] = [part * share, (part + 1) * share];
      return call('scoreBins', {
        background,
        meanControl,
        signal: values.subarray(from, to),
        control: control.subarray(from, to),
      });
    }),
  );
}
