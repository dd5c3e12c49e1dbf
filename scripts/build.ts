// Builds dist/: the command, the library entry, one worker file per package, and the kernels.
import { chmodSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { readManifest } from './common/manifest.ts';
import { ROOT } from './common/paths.ts';

process.chdir(ROOT);
const packagesWith = (file: string): string[] =>
  readdirSync('packages').filter((name) => existsSync(join('packages', name, file)));

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: {
    epicseg: 'packages/cli/src/main.ts',
    index: 'packages/steps/src/index.ts',
    ...Object.fromEntries(
      packagesWith('src/worker.ts').map((name) => [`${name}-worker`, `packages/${name}/src/worker.ts`]),
    ),
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys(readManifest(ROOT).dependencies ?? {}),
  loader: { '.hbs': 'text' },
  logLevel: 'warning',
});
chmodSync('dist/epicseg.js', 0o755);

// A package with more to put in dist/ (a kernel, a page script) has a build.ts of its own.
for (const name of packagesWith('build.ts'))
  await import(pathToFileURL(join('packages', name, 'build.ts')).href);
