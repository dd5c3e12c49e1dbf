// Makes the published package, when this folder is packed or installed from a git URL.
import { realpathSync } from 'node:fs';
import { basename } from 'node:path';

const { env } = process;

/** npm installs from git in two passes, `npm install` in a temporary clone and then a pack, and runs `prepare` in both. */
const isFirstPass = env._PACOTE_NO_PREPARE_ !== undefined && realpathSync(env.INIT_CWD) === process.cwd();
const isGlobal = env.npm_config_global === 'true' || env.npm_config_location === 'global';

/** pnpm runs `prepare` after every installation in a checkout, and `prepack` only when it wants the package. */
const event = basename(env.npm_execpath ?? '').startsWith('pnpm') ? 'prepack' : 'prepare';

// npm would link the command to the temporary clone, delete the clone and report success.
if (isFirstPass && isGlobal && env.npm_config_install_links !== 'true') {
  console.error(
    'epicseg: a global installation from git needs --install-links: npm install -g --install-links URL',
  );
  process.exit(1);
}

if (!isFirstPass && (env.npm_lifecycle_event ?? event) === event) {
  // One after the other: each needs what the one before it makes.
  await import('./setup.mjs');
  await import('tsx');
  await import('./build.ts');
  await import('./package/declarations.ts');
  await import('./package/notices.ts');
}
