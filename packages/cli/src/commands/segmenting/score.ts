import { sum } from '@epicseg/core';
import type { Command } from 'commander';
import type { SampleScore, ScoreOptions } from '../../steps/segment/score.ts';
import { subcommand, threadsOption, withAction } from '../command.ts';
import { logical } from '../values.ts';
import { addCountsFlags } from './flags.ts';

function rowOf(name: string, scores: readonly SampleScore[]): string[] {
  const bins = sum(scores.map((sample) => sample.bins));
  const logLikelihood = sum(scores.map((sample) => sample.logLikelihood));
  return [name, String(bins), logLikelihood.toFixed(3), (logLikelihood / bins).toFixed(6)];
}

export function scoreCommand(): Command {
  const command = subcommand('score', 'Print the log-likelihood of counts under a model.', [
    'epicseg score -m model.txt -c counts.txt',
  ]);
  addCountsFlags(command)
    .option('-m, --model <file>', 'the model (default: model.txt)')
    .option(
      '--collapseInitP <TRUE|FALSE>',
      "average the model's initial probabilities (default: TRUE)",
      logical,
    )
    .addOption(threadsOption());
  return withAction<ScoreOptions>(command, async (flags, common) => {
    const { score } = await import('../../steps/segment/score.ts');
    const { formatTsv } = await import('@epicseg/formats');
    const { scores, files } = await score({ ...flags, ...common });
    const rows = scores.map((sample) => rowOf(sample.label || sample.path, [sample]));
    if (scores.length > 1) rows.push(rowOf('total', scores));
    return { files, stdout: formatTsv([['sample', 'bins', 'loglik', 'loglik_per_bin'], ...rows]) };
  });
}
