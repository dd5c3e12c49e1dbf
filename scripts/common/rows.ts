import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

/** The lines that hold data. Not the product's reader, so that a fault there cannot hide in a score. */
export function readLines(path: string): string[] {
  const bytes = readFileSync(path);
  return (path.endsWith('.gz') ? gunzipSync(bytes) : bytes)
    .toString('latin1')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !/^(track|browser|#)/.test(line));
}

export const readRows = (path: string): string[][] => readLines(path).map((line) => line.split('\t'));
