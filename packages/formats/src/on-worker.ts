import type { Pool, Tasks } from '@epicseg/core';

/**
 * Runs a task that this package's worker serves under `name`. Taking the task's type from the caller,
 * not from the worker's list, keeps the two out of a circle.
 */
export function onWorker<Task extends Tasks[string]>(
  pool: Pool,
  name: string,
  input: Parameters<Task>[0],
): Promise<Awaited<ReturnType<Task>>> {
  return pool.caller<Record<string, Task>>('formats')(name, input);
}
