// Compiles AssemblyScript to WebAssembly SIMD. Results are cached by content: the compiler is slow to start.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const OPTIONS = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--noAssert', '--use', 'abort='];

/** The linter and the formatter cannot parse a decorator on a function, so the source has it as a comment. */
function copyWithDecorators(from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const file of readdirSync(from))
    writeFileSync(
      join(to, file),
      readFileSync(join(from, file), 'utf8').replace(/^\/\/ @inline$/gm, '@inline'),
    );
}

/** The compiler gets a process of its own: imported through tsx, it takes ten times the memory. */
function compile(entry: string, options: string[], output: string): void {
  const cwd = `${output}.part`;
  copyWithDecorators(dirname(entry), join(cwd, dirname(entry)));
  const asc = resolve('node_modules/assemblyscript/bin/asc.js');
  const { status, stderr } = spawnSync(
    process.execPath,
    [asc, entry, '--outFile', 'kernel.wasm', ...options],
    { cwd, encoding: 'utf8' },
  );
  if (status === 0) renameSync(join(cwd, 'kernel.wasm'), output);
  rmSync(cwd, { recursive: true });
  if (status !== 0) throw new Error(`${entry} does not compile:\n${stderr}`);
}

/** Writes `dist/<name>.wasm` from `entry`, which may import the other files of its folder. */
export function compileKernel(name: string, entry: string, extraOptions: string[] = []): void {
  const options = [...OPTIONS, ...extraOptions];
  const hash = createHash('sha256').update(JSON.stringify([entry, options]));
  hash.update(readFileSync('node_modules/assemblyscript/package.json'));
  for (const file of readdirSync(dirname(entry)).sort())
    hash.update(readFileSync(join(dirname(entry), file)));
  const cached = join('.cache', 'kernels', `${name}-${hash.digest('hex').slice(0, 16)}.wasm`);
  if (!existsSync(cached)) compile(entry, options, cached);
  copyFileSync(cached, join('dist', `${name}.wasm`));
}
