// Builds dist/: the command, the library entry, one worker file per package, and the kernels.
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const packagesWith = (file) =>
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
  external: Object.keys(manifest.dependencies),
  loader: { '.hbs': 'text' },
  logLevel: 'warning',
});
chmodSync('dist/epicseg.js', 0o755);

// A package with more to put in dist/ (a kernel, a page script) has a build.mjs of its own.
for (const name of packagesWith('build.mjs'))
  await import(pathToFileURL(join('packages', name, 'build.mjs')).href);
