import { constants } from 'node:os';

export const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let onInterrupt: (() => void) | undefined;

/** Ends through `process.exit`, whose handlers remove half-written files; the default action would not. */
export function exitOnSignals(): void {
  for (const signal of ENDING_SIGNALS) {
    process.on(signal, () => {
      try {
        if (signal === 'SIGINT') onInterrupt?.();
      } finally {
        process.exit(128 + constants.signals[signal]);
      }
    });
  }
}

/** Names what to save when the user presses Ctrl-C. It must be synchronous. */
export function beforeInterrupt(save: (() => void) | undefined): void {
  onInterrupt = save;
}
