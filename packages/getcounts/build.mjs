import { compileKernel } from '../../scripts/compile-kernel.mjs';

await compileKernel('inflate', 'packages/getcounts/kernel/inflate.ts');
