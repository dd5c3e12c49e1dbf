import type { Model, Progress } from '@epicseg/core';
import { formatModel, Outputs } from '@epicseg/formats';
import { beforeInterrupt } from '../../terminal/signals.ts';
import { Destination } from '../../steps/report/destination.ts';
import type { ReportSettings } from '../../steps/report/options.ts';
import type { Invocation } from '../../steps/segment/options.ts';

/** Makes Ctrl-C save the best model so far, under a name of its own: earlier results stay whole. */
export function saveOnInterrupt(
  { outdir, prefix }: ReportSettings,
  progress?: Progress,
): Invocation['checkpoint'] {
  const save = (model: Model): void => {
    const path = new Destination(outdir, prefix).path('interrupted_model.txt');
    const outputs = new Outputs();
    outputs.write(path, formatModel(model));
    outputs.commit();
    progress?.warn(
      `interrupted. To continue, run segment again with --model ${path} --optimizer search (or em).`,
    );
  };
  return (latest) => beforeInterrupt(() => save(latest()));
}
