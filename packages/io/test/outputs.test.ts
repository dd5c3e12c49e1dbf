import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openWriter, Outputs } from '../src/index.ts';
import { readText, runOk, scratch } from '../../core/test/support/index.ts';
import { refusal } from '../../formats/test/support.ts';

function setUp(files = {}) {
  const folder = scratch();
  const at = (...parts) => join(folder, ...parts);
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(at(name), content);
  const contents = () =>
    Object.fromEntries(
      fs
        .readdirSync(folder)
        .map((name) => [name, fs.statSync(at(name)).isFile() ? readText(at(name)) : 'folder']),
    );
  return { outputs: new Outputs(), folder, at, contents };
}

describe('Outputs', () => {
  it('shows nothing until the commit, and then leaves nothing else', () => {
    const { outputs, at, contents } = setUp({ a: 'old' });
    outputs.write(at('a'), 'new');
    openWriter(outputs, at('b')).text('é').integer(4294967295).byte(10).close();
    expect([contents().a, contents().b]).toEqual(['old', undefined]);
    expect(outputs.commit()).toEqual([at('a'), at('b')]);
    expect(contents()).toEqual({ a: 'new', b: 'é4294967295\n' });
  });

  it('takes back its files and its folders when discarded', () => {
    const { outputs, at, contents } = setUp({ a: 'old' });
    outputs.write(at('a'), 'new');
    outputs.write(at('x', 'y', 'b'), 'new');
    outputs.scratch(at('a'));
    outputs.discard();
    expect(contents()).toEqual({ a: 'old' });
  });

  it('puts the earlier files back if one of several cannot take its name', async () => {
    const { outputs, at, contents } = setUp({ a: 'old' });
    for (const name of ['a', 'b', 'c']) outputs.write(at(name), 'new');
    fs.mkdirSync(at('c'));
    expect(await refusal(() => outputs.commit())).toContain('c: cannot be written: it is a folder');
    expect(contents()).toEqual({ a: 'old', c: 'folder' });
  });

  it('refuses a folder, a path through a file and an overlong name when asked beforehand', async () => {
    const { outputs, folder, at } = setUp({ a: '' });
    expect(await refusal(() => outputs.check(folder))).toContain('it is a folder');
    expect(await refusal(() => outputs.check(`${at('new')}/`))).toContain('it is a folder');
    expect(await refusal(() => outputs.check(at('a', 'b')))).toContain('is a file, not a folder');
    expect(await refusal(() => outputs.prepare(at('a')))).toContain('is a file, not a folder');
    expect(await refusal(() => outputs.check(at('n'.repeat(300))))).toContain('the name is too long');
  });

  it('refuses two outputs of one name, however it is spelt', async () => {
    const { outputs, folder, at } = setUp();
    fs.symlinkSync(folder, at('link'));
    outputs.write(at('a'), 'first');
    expect(await refusal(() => outputs.write(at('link', 'a'), 'second'))).toContain(
      'two outputs would have this name',
    );
  });

  it('writes through symbolic links, and keeps the permissions of a file that it replaces', async () => {
    const { outputs, at } = setUp({ real: 'old' });
    fs.chmodSync(at('real'), 0o640);
    fs.symlinkSync('real', at('link'));
    fs.symlinkSync('absent', at('dangling'));
    fs.symlinkSync('loop', at('loop'));
    for (const name of ['link', 'dangling']) outputs.write(at(name), name);
    expect(await refusal(() => outputs.check(at('loop')))).toContain('form a loop');
    outputs.commit();
    expect([fs.readlinkSync(at('link')), readText(at('real')), readText(at('absent'))]).toEqual([
      'real',
      'link',
      'dangling',
    ]);
    expect(fs.statSync(at('real')).mode & 0o777).toBe(0o640);
  });

  it('writes into a pipe instead of replacing it', async () => {
    const { outputs, at } = setUp();
    runOk('mkfifo', [at('pipe')]);
    const reader = spawn('cp', [at('pipe'), at('copy')]);
    outputs.write(at('pipe'), 'streamed');
    outputs.commit();
    await once(reader, 'exit');
    expect([fs.statSync(at('pipe')).isFIFO(), readText(at('copy'))]).toEqual([true, 'streamed']);
  });

  it('clears away what a killed run left, but not the work of a living one', () => {
    const { outputs, folder, at } = setUp();
    outputs.write(at('a'), 'living');
    const [living] = fs.readdirSync(folder);
    const dead = living.replace(`-${process.pid}-`, `-${spawnSync('true').pid}-`);
    const [elsewhere, longAgo] = ['.epicseg-00000000-999999-aaaaaa', '.epicseg-00000000-999999-bbbbbb'];
    for (const name of [dead, elsewhere, longAgo]) fs.mkdirSync(at(name));
    fs.utimesSync(at(longAgo), 0, 0);
    const next = new Outputs();
    next.prepare(folder);
    next.discard();
    expect(fs.readdirSync(folder).sort()).toEqual([elsewhere, living].sort());
  });
});
