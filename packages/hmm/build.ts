import { compileKernel } from '../../scripts/compile-kernel.ts';

await compileKernel('hmm-single', 'packages/hmm/kernel/index.ts', ['--use', 'DOUBLE=0']);
await compileKernel('hmm-double', 'packages/hmm/kernel/index.ts', ['--use', 'DOUBLE=1']);
