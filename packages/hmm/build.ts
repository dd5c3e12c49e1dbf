import { compileKernel } from '../../scripts/compile-kernel.ts';

compileKernel('hmm-single', 'packages/hmm/kernel/single.ts', ['--use', 'DOUBLE=0']);
compileKernel('hmm-double', 'packages/hmm/kernel/index.ts', ['--use', 'DOUBLE=1']);
