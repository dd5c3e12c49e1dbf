import { basename } from 'node:path';
import { plural, type Model, type RunRecord } from '@epicseg/core';
import {
  formatModel,
  formatRunRecord,
  readModel,
  readSegmentation,
  requireFullModel,
} from '@epicseg/formats';
import { labelInputs } from '../labels.ts';
import type { LabelledPath, StepResult } from '../step-options.ts';
import { runStep, type Context } from '../step.ts';
import { Destination, isSameFile } from './destination.ts';
import {
  digestOf,
  findModel,
  findRecord,
  findSegmentations,
  MODEL_FILE,
  RECORD_FILE,
  recordedSamples,
} from './inputs.ts';
import type { ReportOptions } from './options.ts';
import { prepareReport } from './prepare.ts';
import type { ReportWriter } from './writer.ts';

/** Returns the path of the sample's BED file in the output folder. */
async function addSample(writer: ReportWriter, { label, path }: LabelledPath): Promise<string> {
  const { colors, labels } = writer.style;
  const file = await readSegmentation(path, { nstates: colors.length, labels });
  const isUpToDate = file.colors.every(
    (color, state) =>
      (color ?? colors[state]).join() === colors[state].join() && file.names[state] === String(state + 1),
  );
  return writer.add(label, file.segmentation, isUpToDate && file.colors.some(Boolean) ? path : undefined);
}

/** What a record says of its own samples does not hold for others decoded with the same model. */
function recordFor(
  record: RunRecord,
  recorded: readonly LabelledPath[],
  samples: readonly LabelledPath[],
): RunRecord {
  const missingMarks = record.diagnostics.missingMarks.flatMap(({ sample, marks }) => {
    const source = recorded.find(({ label }) => label === sample)?.path;
    const same =
      samples.find(({ path }) => isSameFile(path, source)) ?? samples.find(({ label }) => label === sample);
    return same ? { sample: same.label, marks } : [];
  });
  const areItsOwn =
    samples.length === recorded.length &&
    recorded.every((source) => samples.some(({ path }) => isSameFile(path, source.path)));
  const pooled = areItsOwn ? {} : { confidence: [], countFit: [], extremeBins: 0 };
  return { ...record, diagnostics: { ...record.diagnostics, ...pooled, missingMarks } };
}

/** With the model and its record, the new files are a whole result, which `report` can start from again. */
function copyModel({ outputs }: Context, to: Destination, model: Model, record: RunRecord | undefined): void {
  const text = formatModel(model);
  outputs.write(to.path(MODEL_FILE), text);
  if (record)
    outputs.write(to.path(RECORD_FILE), formatRunRecord({ ...record, modelDigest: digestOf(text) }));
}

/** Writes the page, pictures and tables of a model and its segmentations. */
export function report(options: ReportOptions = {}): Promise<StepResult> {
  return runStep(options, async (context) => {
    const { progress } = context;
    const to = new Destination(options.outdir, options.prefix);
    const modelPath = options.model ?? findModel(to);
    const model = requireFullModel(await readModel(modelPath), modelPath);
    const found = await findRecord(modelPath, progress);
    const { segments = [] } = options;
    const samples = labelInputs(
      segments.length > 0 ? segments : findSegmentations(modelPath, found, to),
      '--segments',
    );
    if (options.model === undefined || segments.length === 0) {
      progress.note(
        `Using ${modelPath} and ${samples.length === 1 ? samples[0].path : plural(samples.length, 'segmentation')}.`,
      );
    }
    const record = found && recordFor(found, recordedSamples(modelPath, found), samples);

    const prepared = await prepareReport(context, options);
    const writer = await prepared.begin({
      model,
      samples: samples.map(({ label }) => label),
      binSize: record?.binSize,
    });
    const written: RunRecord['samples'][number][] = [];
    for (const sample of samples) {
      progress.step('Reading segmentations', written.length / samples.length);
      written.push({ name: sample.label, segmentation: basename(await addSample(writer, sample)) });
    }
    if (!isSameFile(to.path(MODEL_FILE), modelPath))
      copyModel(context, to, model, record && { ...record, samples: written });
    await writer.finish({ record });
    return {};
  });
}
