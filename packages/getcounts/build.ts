import { compileKernel } from '../../scripts/compile-kernel.ts';

await compileKernel('inflate', 'packages/getcounts/kernel/inflate.ts');
