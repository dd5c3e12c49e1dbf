import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

/** Imports page templates and styles as strings, as the build does. */
const textFiles = {
  name: 'text-files',
  enforce: 'pre',
  load: (id) => (id.endsWith('.hbs') ? `export default ${JSON.stringify(readFileSync(id, 'utf8'))}` : null),
};

/** A slow file starts the command or the compiler, or needs something from outside. */
const SLOW = /\b(epicseg|epicsegOk|describeWith)\(|from 'typescript'/;

/** The tests of `steps` are whole analyses. Opening the files of releases covers it instead. */
function quickFiles() {
  return readdirSync('packages')
    .filter((name) => name !== 'steps' && existsSync(`packages/${name}/test`))
    .flatMap((name) =>
      readdirSync(`packages/${name}/test`, { recursive: true }).map(
        (file) => `packages/${name}/test/${file}`,
      ),
    )
    .filter((path) => path.endsWith('.test.ts') && !SLOW.test(readFileSync(path, 'utf8')));
}

export default defineConfig(({ mode }) => ({
  plugins: [textFiles],
  test: {
    include: ['{packages/*,scripts}/test/**/*.test.ts'],
    // Many tests run the whole command; the limit only catches a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // Vitest would leave a core free, which on two cores doubles the wait.
    ...(mode === 'quick' && { include: quickFiles(), maxWorkers: '100%' }),
  },
}));
