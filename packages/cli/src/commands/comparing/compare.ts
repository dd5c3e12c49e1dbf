import { Option, type Command } from 'commander';
import type { CompareOptions } from '@epicseg/steps/compare/compare';
import { subcommand, withAction } from '../command.ts';
import { pathOrLabelled } from '../values.ts';

export function compareCommand(): Command {
  const command = subcommand('compare', 'Compare two or more segmentations, or two or more models.', [
    'epicseg compare segmentation_liver.bed segmentation_heart.bed',
    'epicseg compare ours:segmentation.bed chromhmm:K562_15_segments.bed -o comparison',
    'epicseg compare n10/model.txt n15/model.txt',
  ])
    .argument(
      '<inputs...>',
      "PATH or LABEL:PATH of each; the first is the reference. ChromHMM's BED files too",
    )
    .addOption(
      new Option(
        '--match <method>',
        'how to pair the states of segmentations; by name if they share a model or labels, else by overlap',
      ).choices(['overlap', 'name']),
    )
    .option('-o, --outdir <folder>', 'where to write', '.')
    .option('-p, --prefix <text>', 'comes before the name of each file');
  return withAction<Omit<CompareOptions, 'inputs'>>(command, async (flags, common, operands) => {
    const { compare } = await import('@epicseg/steps/compare/compare');
    return compare({ ...flags, ...common, inputs: operands.map(pathOrLabelled) });
  });
}
