import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { sum } from '../common/numbers.ts';
import { EPICSEG } from '../common/paths.ts';

export const THREADS = 2;

export type Argument = string | number;

export interface Cost {
  seconds: number;
  /** The peak resident memory, in 10^6 bytes. */
  megabytes: number;
}

export interface Run extends Cost {
  stdout: string;
}

/** GNU time is always needed: Node cannot tell a child's peak memory. */
export function requirePrograms(programs: readonly string[]): void {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const absent = ['time', ...programs].filter(
    (name) => !folders.some((folder) => existsSync(join(folder, name))),
  );
  if (absent.length > 0) throw new Error(`It needs: apt-get install ${absent.join(' ').toLowerCase()}`);
}

/** Runs a program to its end. */
export async function timed(
  program: string,
  args: readonly Argument[],
  options: Pick<SpawnOptions, 'cwd' | 'env'> = {},
): Promise<Run> {
  const started = performance.now();
  const child = spawn('time', ['-f', '\n%M', program, ...args.map(String)], {
    stdio: ['ignore', 'pipe', 'pipe'],
    ...options,
  });
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  const status = child.exitCode;
  const seconds = (performance.now() - started) / 1000;
  const label = [program, ...args.slice(0, 2)].map((word) => basename(String(word))).join(' ');
  if (status !== 0) throw new Error(`${label} failed with status ${status}.\n${stderr}`);
  const megabytes = (Number(stderr.trim().split('\n').at(-1)) * 1024) / 1e6;
  console.error(`${label}: ${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`);
  return { seconds, megabytes, stdout };
}

/** Runs the epicseg.js at `build`. */
export const epicsegAt = (build: string, cwd: string, ...args: Argument[]): Promise<Run> =>
  timed(process.execPath, [build, ...args, '--nthreads', THREADS], { cwd });

export const epicseg = (cwd: string, ...args: Argument[]): Promise<Run> => epicsegAt(EPICSEG, cwd, ...args);

/** The yardstick for reading text: about the least that a program can do with every line. */
export const gawk = (files: readonly string[]): Promise<Run> => timed('gawk', ['{s+=$4}', ...files]);

/** Commands that ran one after the other, as one. */
export const together = (...runs: Cost[]): Cost => ({
  seconds: sum(runs.map((run) => run.seconds)),
  megabytes: Math.max(...runs.map((run) => run.megabytes)),
});

/** Repeats of one command, as one: the median time and the highest peak. */
export function typical<T extends Cost>(runs: readonly T[]): T {
  const sorted = runs.toSorted((a, b) => a.seconds - b.seconds);
  const middle = (sorted.length - 1) / 2;
  const seconds = (sorted[Math.floor(middle)].seconds + sorted[Math.ceil(middle)].seconds) / 2;
  return { ...runs[0], seconds, megabytes: together(...runs).megabytes };
}
