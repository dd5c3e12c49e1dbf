import { existsSync } from 'node:fs';
import { Option, type Command } from 'commander';
import type { CompareOptions } from '../../steps/compare/compare.ts';
import type { LabelledPath } from '../../steps/step-options.ts';
import { subcommand, withAction } from '../command.ts';
import { labelledPath } from '../values.ts';

function toInput(text: string): string | LabelledPath {
  return /^[^:]+:./.test(text) && !existsSync(text) ? labelledPath(text) : text;
}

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
        'how to pair the states of segmentations (default: by name if they come from one model or have the same labels)',
      ).choices(['overlap', 'name']),
    )
    .option('-o, --outdir <folder>', 'where to write', '.')
    .option('-p, --prefix <text>', 'comes before the name of each file');
  return withAction<Omit<CompareOptions, 'inputs'>>(command, async (flags, common, operands) => {
    const { compare } = await import('../../steps/compare/compare.ts');
    return compare({ ...flags, ...common, inputs: operands.map(toInput) });
  });
}
