import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT, run, scratch } from '../../packages/core/test/support/index.ts';

function lint(files) {
  const cwd = scratch();
  for (const [name, source] of Object.entries(files)) writeFileSync(join(cwd, name), source);
  const config = join(ROOT, '.dependency-cruiser.json');
  return run(join(ROOT, 'node_modules', '.bin', 'depcruise'), ['--config', config, '.'], { cwd });
}

const A = "import type { B } from './b.ts';\nexport interface A { b?: B }\n";

it('refuses a circle made only of type imports', () => {
  const { status, stdout } = lint({
    'a.ts': A,
    'b.ts': "import type { A } from './a.ts';\nexport interface B { a?: A }\n",
  });
  expect(stdout).toMatch(/no-circular.*a\.ts/);
  expect(status).toBe(1);
});

it('lets a type import be that closes no circle', () => {
  const { status, stdout } = lint({ 'a.ts': A, 'b.ts': 'export interface B { name: string }\n' });
  expect(stdout).toContain('2 modules, 1 dependencies');
  expect(status).toBe(0);
});
