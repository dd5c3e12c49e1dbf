import { compareModels, suggestLabels, type Comparison } from '@epicseg/annotate';
import { quoteList, respell, UserError, type Model, type Progress } from '@epicseg/core';
import { readModel, requireFullModel } from '@epicseg/formats';
import type { LabelledPath } from '../step-options.ts';
import { pairsOf } from './inputs.ts';

function sharedMarks(
  models: readonly Model[],
  inputs: readonly LabelledPath[],
  progress: Progress,
): string[] {
  let shared = [...models[0].marks];
  models.forEach(({ marks }, i) => {
    if (!shared.some((mark) => marks.includes(mark))) {
      const fault = `this model has ${quoteList(marks)}, and none of ${quoteList(shared)}.`;
      throw new UserError(`${fault} Rename its marks, or compare the segmentations.`, {
        file: inputs[i].path,
      });
    }
    shared = shared.filter((mark) => marks.includes(mark));
  });
  const others = [...new Set(models.flatMap(({ marks }) => marks))].filter((mark) => !shared.includes(mark));
  if (others.length > 0) progress.warn(`left out ${quoteList(others)}, which not every model has.`);
  return shared;
}

export async function compareModelFiles(
  inputs: readonly LabelledPath[],
  progress: Progress,
): Promise<Comparison> {
  const models: Model[] = [];
  for (const { path } of inputs) {
    const model = requireFullModel(await readModel(path), path);
    models.push({ ...model, marks: respell(model.marks, (models[0] ?? model).marks) });
  }
  const marks = sharedMarks(models, inputs, progress);
  return {
    matchedBy: 'marks',
    inputs: models.map(suggestLabels).map((suggestions, i) => ({
      name: inputs[i].label,
      states: suggestions.map(({ label }, state) => `${state + 1}_${label}`),
      colors: suggestions.map(({ color }) => color),
    })),
    pairs: pairsOf(models.length).map(([first, second]) => ({
      first,
      second,
      ...compareModels(models[first], models[second], marks),
    })),
  };
}
