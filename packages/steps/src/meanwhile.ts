import { setImmediate } from 'node:timers/promises';

/** Does `work` on this thread once the workers have been handed `theirs`. Returns their result, when both are done. */
export async function meanwhile<T>(theirs: Promise<T>, work: () => void | Promise<void>): Promise<T> {
  const [result] = await Promise.all([theirs, setImmediate().then(work)]);
  return result;
}
