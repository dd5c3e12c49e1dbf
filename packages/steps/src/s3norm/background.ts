/** Lets `task` run on the workers until it is awaited, while this thread does something that may fail first. */
export function inBackground<T>(task: Promise<T>): Promise<T> {
  task.catch(() => {});
  return task;
}
