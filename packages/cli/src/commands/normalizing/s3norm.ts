import type { Command } from 'commander';
import { UserError } from '@epicseg/core';
import type { S3normOptions } from '@epicseg/steps/s3norm/pipeline';
import { subcommand, threadsOption, withAction } from '../command.ts';
import { binsizeOption, fitOptions, referenceOption, withoutZeroPaths } from './fit-flags.ts';

type Flags = Omit<S3normOptions, 'match'> & { match?: S3normOptions['match'] | number };

/** The original's manual gives the reference's row under `-m`. */
function toOptions({ match, ...flags }: Flags): S3normOptions {
  if (typeof match !== 'number') return { ...flags, match };
  if (![undefined, 'max1', match].includes(flags.reference)) {
    throw new UserError(`-m ${match} and -r ${flags.reference} both choose the reference. Give one of them.`);
  }
  return { ...flags, reference: match };
}

export function s3normCommand(): Command {
  const command = subcommand(
    's3norm',
    'Normalize signal tracks for depth and signal to noise, and score them as -log10 p.',
    [
      'epicseg s3norm -t file_list.txt',
      'epicseg s3norm -t bigwigs.txt --binsize 200 -r median --outdir normalized',
    ],
  )
    .requiredOption(
      '-t, --file-list <file>',
      'one sample to a row: a signal track, then its control if it has one',
    )
    .option('-o, --outdir <folder>', 'where the four folders go (default: .)')
    .addOption(referenceOption())
    .addOption(binsizeOption());
  for (const option of fitOptions('s3norm')) command.addOption(option);
  command
    .option('-s, --script-folder <folder>', "accepted for the original's sake, and ignored")
    .addOption(threadsOption('-n'));
  return withAction<Flags>(command, async (flags, common) => {
    const { s3norm } = await import('@epicseg/steps/s3norm/pipeline');
    return s3norm({ ...toOptions(withoutZeroPaths(flags)), ...common });
  });
}
