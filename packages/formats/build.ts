import { compileKernel } from '../../scripts/compile-kernel.ts';

await compileKernel('counts', 'packages/formats/kernel/index.ts');
