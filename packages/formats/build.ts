import { compileKernel } from '../../scripts/compile-kernel.ts';

compileKernel('counts', 'packages/formats/kernel/index.ts');
