import { compileKernel } from '../../scripts/compile-kernel.ts';

compileKernel('ranks', 'packages/normalize/kernel/ranks.ts');
