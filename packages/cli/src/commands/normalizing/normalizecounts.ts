import type { Command } from 'commander';
import type { NormalizeCountsOptions } from '@epicseg/steps/normalize-counts/index';
import { subcommand, threadsOption, withAction } from '../command.ts';
import { integer, repeated } from '../values.ts';
import { fitOptions, referenceOption, withoutZeroPaths } from './fit-flags.ts';

export function normalizeCountsCommand(): Command {
  const command = subcommand('normalizecounts', 'Make the count matrices of several samples comparable.', [
    'epicseg normalizecounts -c sample1.txt -c sample2.txt',
    'epicseg normalizecounts -c a.txt -c b.txt --method s3norm --save-baseline cohort.baseline',
    'epicseg normalizecounts -c later.txt --baseline cohort.baseline',
  ])
    .requiredOption('-c, --counts <file>', 'a count matrix; repeat for each sample', repeated(String))
    .option(
      '-s, --suffix <text>',
      "goes before each matrix's ending; - overwrites the matrices (default: _norm)",
    )
    .option('--regions <file>', 'the regions that were counted (default: those in or beside each matrix)')
    .option('--method <name>', 'quantile or s3norm (default: quantile)')
    .option('--seed <number>', 'for the order of ties, and for rounding (default: 1)', integer())
    .option('--control <mark>', 'a column to pass through unchanged')
    .option('--allow-missing-marks', 'normalize each mark across the samples that have it')
    .option(
      '--spike-ins <file>',
      'a table with the columns counts, mark and spikein_reads, _factor, _path or _chromosomes',
    )
    .option('--save-baseline <file>', 'save what the samples are normalized to')
    .option('--baseline-only', 'with --save-baseline: write no matrix')
    .option('--baseline <file>', 'normalize to a saved baseline, with its method, options and control')
    .addOption(threadsOption('-n'));
  const factors = command.createOption(
    '--factors <file>',
    'the table of factors (default: s3norm_factors.tsv beside the first matrix)',
  );
  for (const option of [referenceOption(), ...fitOptions('normalizecounts'), factors]) {
    command.addOption(option.helpGroup('Options of --method s3norm:'));
  }
  return withAction<NormalizeCountsOptions>(command, async (flags, common) => {
    const { normalizeCounts } = await import('@epicseg/steps/normalize-counts/index');
    return normalizeCounts({ ...withoutZeroPaths(flags), ...common });
  });
}
