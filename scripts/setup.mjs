// Installs the workspace's dependencies unless they are up to date. Needs only Node: npm fetches pnpm.
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const PNPM = 'pnpm@10';
const INSTALLED_LOCK = 'node_modules/.installed-lock.yaml';
/** npm hands its own settings down to scripts. These would send the installation elsewhere, or thin it. */
const LEAKED = /^npm_config_(global|location|prefix|(global|local)_prefix|dry_run|force|include|omit|json)$/i;

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function isInstalled() {
  return existsSync(INSTALLED_LOCK) && readFileSync(INSTALLED_LOCK).equals(readFileSync('pnpm-lock.yaml'));
}

function install() {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !LEAKED.test(name)));
  // Without --ignore-scripts pnpm would run `prepare`, which runs this file.
  const flags = [
    '--frozen-lockfile',
    '--ignore-scripts',
    '--prod=false',
    '--config.confirmModulesPurge=false',
  ];
  const { status } = spawnSync('npx', ['--yes', PNPM, 'install', ...flags], {
    env,
    // Standard output is left to npm, which prints the name of a tarball there.
    stdio: ['ignore', process.stderr, process.stderr],
    shell: process.platform === 'win32',
  });
  if (status === 0) return;
  console.error(
    `epicseg: installing the dependencies with ${PNPM} failed. Check that the npm registry can be reached.`,
  );
  process.exit(1);
}

if (!isInstalled()) {
  install();
  copyFileSync('pnpm-lock.yaml', INSTALLED_LOCK);
}
