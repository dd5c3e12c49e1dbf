import type { Command } from 'commander';
import type { S3normPairOptions } from '@epicseg/steps/s3norm/pair';
import { subcommand, threadsOption, withAction } from '../command.ts';
import { binsizeOption, fitOptions, withoutZeroPaths } from './fit-flags.ts';

export function s3normPairCommand(): Command {
  const command = subcommand('s3norm-pair', 'Normalize one signal track to another with S3norm.', [
    'epicseg s3norm-pair -r reference.bedgraph -t sample.bedgraph -o sample',
  ])
    .requiredOption('-r, --reference <track>', 'the track to normalize to: bedGraph, wiggle or bigWig')
    .requiredOption('-t, --target <track>', 'the track to normalize')
    .requiredOption('-o, --output <name>', 'comes before .s3norm.bedgraph, .info.txt and .s3norm.html')
    .addOption(binsizeOption());
  for (const option of fitOptions('s3norm-pair')) command.addOption(option);
  return withAction<S3normPairOptions>(command.addOption(threadsOption('-n')), async (flags, common) => {
    const { s3normPair } = await import('@epicseg/steps/s3norm/pair');
    return s3normPair({ ...withoutZeroPaths(flags), ...common });
  });
}
