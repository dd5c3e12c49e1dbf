import { compileKernel } from '../../scripts/compile-kernel.mjs';

await compileKernel('inflate', 'packages/formats/kernel/inflate/inflate.ts');
