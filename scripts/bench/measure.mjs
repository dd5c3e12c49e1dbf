import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

export const THREADS = 2;
const EPICSEG = fileURLToPath(new URL('../../dist/epicseg.js', import.meta.url));

/** GNU time is always needed: Node cannot tell a child's peak memory. */
export function requirePrograms(programs) {
  const folders = process.env.PATH.split(delimiter);
  const absent = ['time', ...programs].filter(
    (name) => !folders.some((folder) => existsSync(join(folder, name))),
  );
  if (absent.length > 0) throw new Error(`It needs: apt-get install ${absent.join(' ').toLowerCase()}`);
}

/** Runs a program to its end: `{ seconds, megabytes, stdout }`, with the peak resident memory in 10^6 bytes. */
export async function timed(program, args, options = {}) {
  const started = performance.now();
  const child = spawn('time', ['-f', '\n%M', program, ...args.map(String)], {
    stdio: ['ignore', 'pipe', 'pipe'],
    ...options,
  });
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  const seconds = (performance.now() - started) / 1000;
  const label = [program, ...args.slice(0, 2)].map((word) => basename(String(word))).join(' ');
  if (status !== 0) throw new Error(`${label} failed with status ${status}.\n${stderr}`);
  const megabytes = (Number(stderr.trim().split('\n').at(-1)) * 1024) / 1e6;
  console.error(`${label}: ${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`);
  return { seconds, megabytes, stdout };
}

export const epicseg = (cwd, ...args) =>
  timed(process.execPath, [EPICSEG, ...args, '--nthreads', THREADS], { cwd });

/** The yardstick for reading text: about the least that a program can do with every line. */
export const gawk = (files) => timed('gawk', ['{s+=$4}', ...files]);

/** Commands that ran one after the other, as one. */
export const together = (...runs) => ({
  seconds: runs.reduce((total, run) => total + run.seconds, 0),
  megabytes: Math.max(...runs.map((run) => run.megabytes)),
});

/** Repeats of one command, as one: the median time and the highest peak. */
export function typical(runs) {
  const sorted = runs.toSorted((a, b) => a.seconds - b.seconds);
  const middle = (sorted.length - 1) / 2;
  const seconds = (sorted[Math.floor(middle)].seconds + sorted[Math.ceil(middle)].seconds) / 2;
  return { ...runs[0], seconds, megabytes: together(...runs).megabytes };
}
