// Whatever befalls a run, the files that were there before stay whole.
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { range } from '@epicseg/core';
import { describe, expect, it } from 'vitest';
import { BIN, describeWith, epicsegOk, ROOT, run, scratch } from '../../core/test/support/index.ts';

const FAULT_SCRIPT = new URL('fault.mjs', import.meta.url).href;
const BAM = join(ROOT, 'fixtures', 'H3K4me3.bam');

const matrix = (step, rows) =>
  `a\tb\n${range(1000)
    .map((bin) => `${(bin * step) % 7}\t${bin % 200 < 50 ? 20 + (bin % 9) : bin % 3}\n`)
    .join('')
    .repeat(rows / 1000)}`;

/** Each command with files from an earlier run in its way. */
const COMMANDS = {
  getcounts: { args: ['getcounts', '-m', `a:${BAM}`, '-t', 'a.txt', '-n', 2], earlier: [] },
  normalizecounts: {
    args: ['normalizecounts', '-c', 'a.txt', '-c', 'b.txt', '-s', '-', '-n', 2],
    earlier: [],
  },
  segment: {
    args: ['segment', '-c', 'a.txt', '-n', 2, '--posteriors', '--noreport', '--nthreads', 2],
    earlier: ['model.txt', 'segmentation.bed'],
  },
};

function setUp(command, rows = 2000) {
  const folder = scratch();
  const write = (name, text) => fs.writeFileSync(join(folder, name), text);
  for (const [name, step] of [
    ['a', 3],
    ['b', 14],
  ]) {
    write(`${name}.txt`, matrix(step, rows));
    write(`${name}_regions.bed`, `chr1\t0\t${200 * rows}\n`);
  }
  for (const name of COMMANDS[command].earlier) write(name, 'an earlier result\n');
  return folder;
}

function digests(folder) {
  const digest = (path) =>
    fs.statSync(path).isFile() ? createHash('md5').update(fs.readFileSync(path)).digest('hex') : 'not a file';
  return Object.fromEntries(fs.readdirSync(folder).map((name) => [name, digest(join(folder, name))]));
}

const withFault = (fault, cwd, command) =>
  run(process.execPath, ['--import', FAULT_SCRIPT, BIN, ...COMMANDS[command].args, '--quiet'], {
    cwd,
    env: { ...process.env, FAULT: fault },
  });

/** Runs the command through a program that restricts it. */
const under = ([program, ...options], cwd, args) =>
  run(program, [...options, process.execPath, BIN, ...args], { cwd });

function expectOneMessage({ status, stderr }, pattern) {
  expect(stderr.replace(/^warning: .*\n/gm, '')).toMatch(new RegExp(`^epicseg: .*${pattern}.*\n$`));
  expect(status).toBe(1);
}

describe.each(Object.keys(COMMANDS))('%s', (command) => {
  it.runIf(fs.existsSync('/dev/full'))('says that the disk is full, and changes nothing', () => {
    const folder = setUp(command);
    const before = digests(folder);
    expectOneMessage(withFault('full disk', folder, command), 'cannot be written: the disk is full');
    expect(digests(folder)).toEqual(before);
  });

  it('changes nothing when it is killed in mid-write, and the next run tidies up', () => {
    const folder = setUp(command);
    const before = digests(folder);
    expect(withFault('SIGKILL', folder, command).signal).toBe('SIGKILL');
    expect(digests(folder)).toMatchObject(before);
    const hidden = () => fs.readdirSync(folder).filter((name) => name.startsWith('.'));
    expect([hidden().length, fs.readdirSync(folder).length]).toEqual([1, Object.keys(before).length + 1]);
    epicsegOk(folder, ...COMMANDS[command].args);
    expect(hidden()).toEqual([]);
  });

  it('reports a dying worker, and changes nothing', () => {
    // Only large matrices go to the workers.
    const folder = setUp(command, command === 'getcounts' ? 2000 : 2_500_000);
    const before = digests(folder);
    expectOneMessage(withFault('dying worker', folder, command), 'a worker thread died');
    expect(digests(folder)).toEqual(before);
  });
});

describe('normalizing in place', () => {
  it('loses nothing when the system refuses a write halfway', () => {
    const folder = setUp('normalizecounts', 100_000);
    const before = digests(folder);
    const result = under(['sh', '-c', 'ulimit -f 200 && exec "$@"', 'sh'], folder, [
      ...COMMANDS.normalizecounts.args,
      '--quiet',
    ]);
    expectOneMessage(result, 'a.txt: cannot be written: the file is larger');
    expect(digests(folder)).toEqual(before);
  });

  it('leaves no trace when it is told to stop in mid-write', () => {
    const folder = setUp('normalizecounts', 1_000_000);
    const before = digests(folder);
    expect(withFault('SIGTERM', folder, 'normalizecounts').status).toBe(143);
    expect(digests(folder)).toEqual(before);
  });

  it('leaves each file whole, old or new, when it is killed between two renames', () => {
    const [folder, undisturbed] = [setUp('normalizecounts'), setUp('normalizecounts')];
    const before = digests(folder);
    epicsegOk(undisturbed, ...COMMANDS.normalizecounts.args);
    expect(withFault('kill in commit', folder, 'normalizecounts').signal).toBe('SIGKILL');
    expect(digests(undisturbed)['a.txt']).not.toBe(before['a.txt']);
    expect(digests(folder)).toMatchObject({ ...before, 'a.txt': digests(undisturbed)['a.txt'] });
  });
});

// Permissions do not bind root, unless it gives up the capability to override them.
const IS_ROOT = process.getuid() === 0;
const AS_A_USER = IS_ROOT ? ['setpriv', '--bounding-set', '-dac_override'] : ['env'];

describeWith([AS_A_USER[0]], 'an unwritable folder', () => {
  // Each input has a fault that only the work would find, so the message shows which came first.
  it.each([
    ['getcounts', '-m', 'a:cut.bam', '-t', 'a.txt'],
    ['normalizecounts', '-c', 'a.txt', '-c', 'b.txt', '-s', '-'],
    ['segment', '-c', 'a.txt', '-n', 2],
    ['segment', '-c', 'a.txt', '-n', 2, '-o', 'new/folder'],
    ['report', '-m', 'model.txt', '-s', 'segmentation.bed'],
  ])('is found before the work starts: %s %s %s %s %s', (...args) => {
    const folder = setUp('segment');
    fs.appendFileSync(join(folder, 'a.txt'), 'NA\tNA\n');
    const bam = fs.readFileSync(BAM);
    fs.writeFileSync(join(folder, 'cut.bam'), bam.fill(0, bam.length - 2000, bam.length - 1000));
    fs.writeFileSync(join(folder, 'model.txt'), 'nstates\n1\nmarks\na\nemisP\n1\t1\ntransP\n1\ninitP\n1\n');
    const before = digests(folder);
    fs.chmodSync(folder, 0o555);
    const result = under(AS_A_USER, folder, [...args, '--quiet']);
    fs.chmodSync(folder, 0o755);
    expectOneMessage(result, 'cannot be written: permission denied');
    expect(digests(folder)).toEqual(before);
  });

  it('a write-protected result is not replaced', () => {
    const folder = setUp('segment');
    fs.chmodSync(join(folder, 'model.txt'), 0o444);
    expectOneMessage(
      under(AS_A_USER, folder, [...COMMANDS.segment.args, '--quiet']),
      'model.txt: cannot be written: permission denied',
    );
  });
});
