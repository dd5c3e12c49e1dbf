// The library's options as the words of a command line, for the workflow's jobs.
import type { StateCount } from '../segment/options.ts';
import type { PlannedSample } from './plan.ts';

type Value = string | number | boolean | undefined;

/** `{ excludeFlags: 4 }` is `--exclude-flags=4`. In one word, a value that starts with a dash stays a value. */
export function toFlags(options: Readonly<Record<string, Value>>): string[] {
  return Object.entries(options).flatMap(([name, value]) => {
    if (value === undefined || value === false) return [];
    const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    return value === true ? flag : `${flag}=${value}`;
  });
}

export function statesWord(nstates: StateCount): Value {
  return typeof nstates === 'object' ? `${nstates.least}-${nstates.most}` : nstates;
}

export function countingFlags({ counting: { marks, ...common } }: PlannedSample): string[] {
  const noIndex = marks.some(({ index }) => index !== undefined) ? '.' : undefined;
  const perFile = marks.flatMap(({ label, path, pairedend, index = noIndex, ...rest }) =>
    toFlags({ mark: `${label}:${path}`, pairedend: String(pairedend), ...rest, index }),
  );
  return [...perFile, ...toFlags(common)];
}
