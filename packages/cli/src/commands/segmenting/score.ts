import type { Command } from 'commander';
import type { ScoreOptions } from '@epicseg/steps/segment/score';
import { subcommand, threadsOption, withAction } from '../command.ts';
import { logical } from '../values.ts';
import { addCountsFlags, recordOption } from './flags.ts';

export function scoreCommand(): Command {
  const command = subcommand('score', 'Print the log-likelihood of counts under a model.', [
    'epicseg score -m model.txt -c counts.txt',
  ]);
  addCountsFlags(command)
    .option('-m, --model <file>', 'the model (default: model.txt)')
    .addOption(recordOption())
    .option(
      '--collapseInitP <TRUE|FALSE>',
      "average the model's initial probabilities (default: TRUE)",
      logical,
    )
    .addOption(threadsOption());
  return withAction<ScoreOptions>(command, async (flags, common) => {
    const { formatScores, score } = await import('@epicseg/steps/segment/score');
    const { scores, files } = await score({ ...flags, ...common });
    return { files, stdout: formatScores(scores) };
  });
}
