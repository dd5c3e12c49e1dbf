import { range } from '@epicseg/core';

/**
 * Works through `items`, `lanes` at a time. After a failure no more are begun, and it is thrown only when
 * those in hand have ended, so that nothing still writes to shared memory.
 */
export async function inLanes<T, R>(
  items: readonly T[],
  lanes: number,
  work: (item: T, lane: number) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  const failures = new Map<number, unknown>();
  let next = 0;
  async function run(lane: number): Promise<void> {
    while (next < items.length && failures.size === 0) {
      const index = next++;
      try {
        results[index] = await work(items[index], lane);
      } catch (error) {
        failures.set(index, error);
      }
    }
  }
  await Promise.all(range(Math.min(lanes, items.length)).map(run));
  if (failures.size > 0) throw failures.get(Math.min(...failures.keys()));
  return results;
}
