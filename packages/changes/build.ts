import { compileKernel } from '../../scripts/compile-kernel.ts';

compileKernel('changes', 'packages/changes/kernel/index.ts');
