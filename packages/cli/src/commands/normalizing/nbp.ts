import type { Command } from 'commander';
import { subcommand, threadsOption, withAction } from '../command.ts';
import { binsizeOption } from './fit-flags.ts';

export function nbpCommand(): Command {
  const command = subcommand(
    'nbp',
    "Score a signal track as -log10 p under S3norm's negative binomial background.",
    ['epicseg nbp sample.s3norm.bedgraph input.bedgraph sample.neglog10p.bedgraph'],
  )
    .argument('<signal>', 'read counts, usually normalized: bedGraph, wiggle or bigWig')
    .argument('<control>', 'the control track, or 1 for none')
    .argument('<output>', 'the bedGraph to write')
    .addOption(binsizeOption())
    .addOption(threadsOption('-n'));
  return withAction<{ binsize?: number }>(command, async (flags, common, [signal, control, output]) => {
    const { nbp } = await import('@epicseg/steps/s3norm/nbp');
    return nbp({ ...flags, ...common, signal, control: control === '1' ? undefined : control, output });
  });
}
