import { compileKernel } from '../../scripts/compile-kernel.ts';

compileKernel('inflate', 'packages/getcounts/kernel/inflate.ts');
