import { statSync } from 'node:fs';

/** The same for every path to one existing file. */
export function identity(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    // Reading or writing it will say what is wrong.
    return undefined;
  }
}

/** Whether both name one existing file, through whatever links. */
export function isSameFile(path: string, other: string | undefined): boolean {
  return other !== undefined && identity(path) !== undefined && identity(path) === identity(other);
}
