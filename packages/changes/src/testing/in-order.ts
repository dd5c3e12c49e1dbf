import type { Pool } from '@epicseg/core';

/** Runs jobs on every thread, and hands over their results in order. A slot's memory is free when its job is made. */
export async function inOrder<T>(
  { threads }: Pool,
  jobs: number,
  start: (job: number, slot: number) => Promise<T>,
  take: (result: T, job: number) => void,
): Promise<void> {
  const slots = threads + 1;
  const running: Promise<T>[] = [];
  for (let job = 0; job < jobs + slots; job++) {
    if (job >= slots) take(await running[job % slots], job - slots);
    if (job >= jobs) continue;
    running[job % slots] = start(job, job % slots);
    // A failure is met when its turn comes.
    running[job % slots].catch(() => {});
  }
}
