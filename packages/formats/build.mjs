import { compileKernel } from '../../scripts/compile-kernel.mjs';

await compileKernel('counts', 'packages/formats/kernel/index.ts');
