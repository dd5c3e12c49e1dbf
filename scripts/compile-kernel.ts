// Compiles AssemblyScript to WebAssembly SIMD. Results are cached by content: the compiler is slow to start.
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';

const OPTIONS = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--noAssert', '--use', 'abort='];

/** The linter and the formatter cannot parse a decorator on a function, so the source has it as a comment. */
function readFile(name: string, folder: string): string | null {
  const path = join(folder, name);
  return existsSync(path) ? readFileSync(path, 'utf8').replace(/^\/\/ @inline$/gm, '@inline') : null;
}

/** Writes `dist/<name>.wasm` from `entry`, which may import the other files of its folder. */
export async function compileKernel(name: string, entry: string, extraOptions: string[] = []): Promise<void> {
  const options = [...OPTIONS, ...extraOptions];
  const hash = createHash('sha256').update(JSON.stringify([entry, options]));
  hash.update(readFileSync('node_modules/assemblyscript/package.json'));
  for (const file of readdirSync(dirname(entry)).sort())
    hash.update(readFileSync(join(dirname(entry), file)));
  const cached = join('.cache', 'kernels', `${name}-${hash.digest('hex').slice(0, 16)}.wasm`);
  if (!existsSync(cached)) {
    mkdirSync(dirname(cached), { recursive: true });
    const { default: asc } = await import('assemblyscript/asc');
    const stderr = asc.createMemoryStream();
    const { error } = await asc.main([entry, '--outFile', `${cached}.part`, ...options], {
      readFile,
      stderr,
    });
    if (error) throw new Error(`${entry} does not compile:\n${stderr.toString()}`);
    renameSync(`${cached}.part`, cached);
  }
  copyFileSync(cached, join('dist', `${name}.wasm`));
}
