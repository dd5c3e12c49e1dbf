import { cpSync, mkdirSync, readdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { epicsegOk, readText, ROOT, runOk, scratch } from '../../core/test/support/index.ts';

const RENDERER = '@resvg/resvg-js';
const cwd = scratch();
beforeAll(() => {
  epicsegOk(cwd, 'getcounts', '-m', `a:${join(ROOT, 'fixtures', 'H3K4me3.bam')}`);
  epicsegOk(cwd, 'segment', '-n', 2, '-o', 'whole');
});

/** An installation whose renderer lacks its binary, as after `npm install --omit=optional`. */
function installation(standIn) {
  const root = scratch();
  for (const name of ['dist', 'package.json'])
    cpSync(join(ROOT, name), join(root, name), { recursive: true });
  for (const name of Object.keys(JSON.parse(readText(ROOT, 'package.json')).dependencies)) {
    const [from, to] = [realpathSync(join(ROOT, 'node_modules', name)), join(root, 'node_modules', name)];
    mkdirSync(dirname(to), { recursive: true });
    if (name === RENDERER) cpSync(from, to, { recursive: true });
    else symlinkSync(from, to);
  }
  if (standIn) writeFileSync(join(root, 'node_modules', RENDERER, 'index.js'), standIn);
  return join(root, 'dist', 'epicseg.js');
}

it.each([
  ['absent', undefined, /resvg.*optional dependencies/],
  ['failing', 'exports.Resvg = class { constructor() { throw new Error("no ink"); } };', /no ink/],
])('keeps the results when the PNG renderer is %s', (outdir, standIn, reason) => {
  const args = [installation(standIn), 'segment', '-n', 2, '-o', outdir, '-q'];
  // pnpm's launchers name folders in which the binary would be found.
  const { stderr } = runOk(process.execPath, args, { cwd, env: { ...process.env, NODE_PATH: '' } });
  expect(stderr).toMatch(/^warning: 5 PNG files could not be drawn .*\n$/);
  expect(stderr).toMatch(reason);
  expect(readdirSync(join(cwd, outdir))).toEqual(
    readdirSync(join(cwd, 'whole')).filter((name) => !name.endsWith('.png')),
  );
  expect(readText(cwd, outdir, 'segmentation.bed')).toBe(readText(cwd, 'whole', 'segmentation.bed'));
});
