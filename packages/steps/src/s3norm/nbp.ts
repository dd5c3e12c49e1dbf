import { UserError } from '@epicseg/core';
import type { StepOptions, StepResult } from '../step-options.ts';
import { runStep } from '../step.ts';
import { blame } from './blame.ts';
import type { BinningOptions } from './settings.ts';
import { Workbench } from './workbench.ts';

export interface NbpOptions extends StepOptions, BinningOptions {
  /** Read counts, usually normalized: bedGraph, wiggle or bigWig. */
  readonly signal: string;
  /** Default: 1 in every bin. */
  readonly control?: string;
  /** The bedGraph to write. */
  readonly output: string;
}

/** Writes each bin's -log10 p under a negative binomial background. */
export function nbp(options: NbpOptions): Promise<StepResult> {
  return runStep(options, async (context) => {
    const { signal, control, output } = options;
    for (const [name, path] of Object.entries({ signal, output })) {
      if (typeof path !== 'string' || path === '')
        throw new UserError(`the ${name} is missing. Give its path.`);
    }
    context.outputs.protect([signal, control]);
    context.outputs.check(output);
    const bench = await Workbench.open(
      context,
      control === undefined ? [signal] : [signal, control],
      options.binsize,
    );
    await bench.readControl(control);
    context.progress.step(`Scoring ${signal}`);
    await blame(signal, '', () => bench.score(bench.encode('target')));
    await bench.writer.start(output, bench.spare);
    await bench.writer.finish();
    return {};
  });
}
