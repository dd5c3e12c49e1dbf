// Every reader stands on the text layer, and few of them have a `Progress`. So its warnings go to the step in hand.
import { AsyncLocalStorage } from 'node:async_hooks';

type Warn = (message: string) => void;

const listeners = new AsyncLocalStorage<Warn>();

/** Gives `warn` each warning about the text that `work` reads, once. Within another such call, that one gets them. */
export function withTextWarnings<T>(warn: Warn, work: () => T): T {
  if (listeners.getStore()) return work();
  const told = new Set<string>();
  return listeners.run((message) => {
    if (!told.has(message)) warn(message);
    told.add(message);
  }, work);
}

export function warnOfText(message: string): void {
  listeners.getStore()?.(message);
}
