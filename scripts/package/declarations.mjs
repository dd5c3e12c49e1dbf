// Writes dist/index.d.ts: the library's types in one file that imports nothing.
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

const bundle = await rollup({
  input: 'packages/cli/src/index.ts',
  external: (id) => !/^(\.|\/|@epicseg\/|packages\/|[A-Z]:)/.test(id),
  // An import that no exported type needs is dropped.
  treeshake: { moduleSideEffects: false },
  plugins: [dts({ tsconfig: 'tsconfig.json', respectExternal: true })],
});
const { output } = await bundle.write({ file: 'dist/index.d.ts', format: 'es' });
const { imports } = output[0];
if (imports.length > 0) throw new Error(`the library's types must not need those of ${imports.join(', ')}`);
