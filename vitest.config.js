import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

/** Imports page templates and styles as strings, as the build does. */
const textFiles = {
  name: 'text-files',
  enforce: 'pre',
  load: (id) => (id.endsWith('.hbs') ? `export default ${JSON.stringify(readFileSync(id, 'utf8'))}` : null),
};

export default defineConfig({
  plugins: [textFiles],
  test: {
    include: ['{packages/*,scripts}/test/**/*.test.ts'],
    // Many tests run the whole command; the limit only catches a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
