import { plural, UserError, type RunRecord } from '@epicseg/core';
import { requireFullModel } from '@epicseg/formats';
import { forSequences, train, type Training } from '@epicseg/hmm';
import type { Context } from '../step.ts';
import type { ModelFile } from './marks.ts';
import { readModelFile } from './model-file.ts';
import { DEFAULTS, sizesOf, type Invocation, type TrainingOptions } from './options.ts';
import type { Samples } from './samples.ts';

export async function readStart({
  model: path,
  nstates,
  notrain,
}: TrainingOptions): Promise<ModelFile | undefined> {
  if (path === undefined) return undefined;
  const model = await readModelFile(path);
  if (notrain) requireFullModel(model, path);
  if (nstates !== undefined && sizesOf(nstates).most !== model.nstates) {
    const fault = `the model has ${plural(model.nstates, 'state')}, not the ${sizesOf(nstates).most} of --nstates.`;
    throw new UserError(`${fault} Leave out --nstates, or give another model.`, { file: path });
  }
  return model;
}

export function optimizerOf({ notrain, optimizer, model }: TrainingOptions): RunRecord['optimizer'] {
  return notrain ? 'none' : (optimizer ?? (model === undefined ? 'search' : 'em'));
}

/** Trains a model, or with `notrain` fits the given one to the samples' sequences. */
export async function obtainModel(
  { pool, progress }: Context,
  samples: Samples,
  start: ModelFile | undefined,
  options: TrainingOptions & Invocation,
): Promise<Training> {
  const { nbtype = DEFAULTS.nbtype, maxiter = DEFAULTS.maxiter, seed = DEFAULTS.seed, checkpoint } = options;
  const { marks, sequences } = samples;
  const optimizer = optimizerOf(options);
  const collapseInitial = options.collapseInitP ?? optimizer === 'none';
  if (optimizer === 'none') {
    const model = forSequences(requireFullModel(start!, start!.path), sequences, collapseInitial);
    return { model, converged: false, iterations: 0, curve: [], sizes: [] };
  }
  const sizes = sizesOf(options.nstates ?? start!.nstates);
  const bins = samples.length * samples.bins.count;
  const training = await train(samples, {
    marks,
    sizes,
    start,
    collapseInitial,
    sequences,
    bins,
    optimizer,
    nbtype,
    maxiter,
    seed,
    pool,
    progress,
    checkpoint,
  });
  const chosen = training.model.emissions.length;
  if (sizes.least < sizes.most) {
    const caveat = chosen === sizes.most ? ' That is the upper end, so a wider range may do better.' : '';
    progress.note(`Chose ${plural(chosen, 'state')} from ${sizes.least} to ${sizes.most}.${caveat}`);
  }
  if (!training.converged)
    progress.note(`Training stopped at --maxiter ${maxiter}, before the likelihood had settled.`);
  return training;
}
