import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { scratch } from '../../core/test/support/index.ts';
import { readFileList } from '../../formats/src/signal/index.ts';
import { absolutePath, joinPath, listedPath, Outputs, withTextWarnings } from '../src/index.ts';

const root = scratch();
const at = (path) => `${root}/${path}`;
const contentOf = (path) => readFileSync(path, 'utf8');

for (const path of [
  'store/a.bg',
  'store/lists/b.bg',
  'store/lists/c.bg',
  'home/a.bg',
  'home/task/b.bg',
  'home/task/d.bg',
  'home/e.bg',
]) {
  mkdirSync(dirname(at(path)), { recursive: true });
  writeFileSync(at(path), path);
}
writeFileSync(at('store/lists/list.txt'), '../a.bg\n');
symlinkSync('../store/lists', at('home/lists'));
symlinkSync(at('store/lists/list.txt'), at('home/task/list.dat'));
symlinkSync(at('store/lists/list.txt'), at('home/task/f.bg'));
symlinkSync(at('store/lists/list.txt'), at('store/lists/f.bg'));

it.each([
  ['home/lists/list.txt', '../a.bg', 'store/a.bg', 0],
  ['home/lists/list.txt', at('home/lists/../a.bg'), 'store/a.bg', 0],
  ['home/list.txt', 'lists/../a.bg', 'store/a.bg', 0],
  ['home/lists/../list.txt', 'a.bg', 'store/a.bg', 0],
  ['home/task/list.dat', 'd.bg', 'home/task/d.bg', 0],
  ['home/task/list.dat', 'c.bg', 'store/lists/c.bg', 0],
  ['home/task/list.dat', '../e.bg', 'home/e.bg', 0],
  ['home/task/list.dat', 'f.bg', '../a.bg\n', 0],
  ['home/task/list.dat', '../a.bg', 'store/a.bg', 1],
  ['home/task/list.dat', 'b.bg', 'home/task/b.bg', 1],
])('finds the file that %s means by %s', (list, name, content, warned) => {
  const warnings = [];
  const path = withTextWarnings(
    (text) => warnings.push(text),
    () => listedPath(at(list), name),
  );
  expect(contentOf(absolutePath(path))).toBe(content);
  expect(warnings).toHaveLength(warned);
});

it('joins as Node does where no link is left by ..', () => {
  for (const parts of [
    ['a', '../../b'],
    ['', 'a'],
    ['/', '..', 'a'],
    [at('home/lists'), 'x/../b.bg'],
    ['.', '..'],
  ])
    expect(joinPath(...parts)).toBe(join(...parts));
});

it("reads S3norm's list through a linked folder", async () => {
  const [{ signal }] = await readFileList(at('home/lists/list.txt'));
  expect(contentOf(signal)).toBe('store/a.bg');
});

it('writes through a link that itself goes up from one', () => {
  symlinkSync('lists/../made.txt', at('home/out.txt'));
  const outputs = new Outputs();
  outputs.write(at('home/out.txt'), 'new');
  outputs.commit();
  expect(contentOf(at('store/made.txt'))).toBe('new');
});
