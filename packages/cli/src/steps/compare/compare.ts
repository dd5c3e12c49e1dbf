import { join } from 'node:path';
import { MATCH_METHODS, type Comparison, type MatchMethod } from '@epicseg/annotate';
import { quote, UserError } from '@epicseg/core';
import { writeTsv } from '@epicseg/formats';
import type { LabelledPath, StepOptions, StepResult } from '../step-options.ts';
import { runStep } from '../step.ts';
import { areModels, labelInputs } from './inputs.ts';
import { compareModelFiles } from './models.ts';
import { compareSegmentationFiles } from './segmentations.ts';
import { matchesTable } from './tables.ts';

export interface CompareOptions extends StepOptions {
  /** Two or more segmentations, ours or ChromHMM's, or two or more models. The first is the reference. */
  readonly inputs: readonly (string | LabelledPath)[];
  /**
   * How the states of segmentations are paired. Default: by name if they come from one model or have
   * the same labels, else by overlap.
   */
  readonly match?: MatchMethod;
  /** Default: the working folder. */
  readonly outdir?: string;
  /** Comes before the name of each file. */
  readonly prefix?: string;
}

export interface CompareResult extends StepResult {
  readonly comparison: Comparison;
}

/** Matches the states of segmentations or models, and measures how segmentations differ. */
export function compare(options: CompareOptions): Promise<CompareResult> {
  return runStep(options, async (context) => {
    const { match, outdir = '.', prefix = '' } = options;
    const inputs = labelInputs(options.inputs);
    if (match !== undefined && !MATCH_METHODS.includes(match)) {
      throw new UserError(`states cannot be matched by ${quote(String(match))}. Give "overlap" or "name".`);
    }
    if (/[/\\]/.test(prefix)) {
      throw new UserError(`the prefix ${quote(prefix)} is a path. Give the folder with --outdir.`);
    }
    const pathOf = (ending: string): string => join(outdir, `${prefix}compare${ending}`);
    context.outputs.check(pathOf('_matches.txt'));
    const models = await areModels(inputs);
    if (models && match)
      throw new UserError('the states of models are matched by their marks. Leave out --match.');
    const comparison = models
      ? await compareModelFiles(inputs, context.progress)
      : await compareSegmentationFiles(context, inputs, { match, pathOf });
    writeTsv(context.outputs, pathOf('_matches.txt'), matchesTable(comparison));
    return { comparison };
  });
}
