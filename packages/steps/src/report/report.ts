import { basename } from 'node:path';
import { composed, plural, SILENT, UserError, type Model, type Progress, type RunRecord } from '@epicseg/core';
import {
  formatModel,
  formatRunRecord,
  readModel,
  readSegmentation,
  requireFullModel,
} from '@epicseg/formats';
import { isSameFile } from '@epicseg/io';
import { labelInputs } from '../labels.ts';
import type { LabelledPath, StepResult } from '../step-options.ts';
import { runStep, type Context } from '../step.ts';
import { Destination } from './destination.ts';
import { readFindings } from './findings.ts';
import {
  digestOf,
  findModel,
  findRecord,
  findSegmentations,
  MODEL_FILE,
  readNamedRecord,
  RECORD_FILE,
  recordedSamples,
} from './inputs.ts';
import { warnOfLeftovers } from './leftovers.ts';
import type { ReportOptions } from './options.ts';
import { digestOfStates, findProvenance, type Provenance } from './origin.ts';
import { poolRecords } from './pooling.ts';
import { prepareReport } from './prepare.ts';
import type { ReportWriter } from './writer.ts';

interface Added {
  readonly name: string;
  /** The sample's BED file in the output folder. */
  readonly path: string;
  /** In each state. */
  readonly bases: readonly number[];
}

type Sample = LabelledPath & Provenance;

async function addSample(writer: ReportWriter, { label, path, isLabelled }: Sample): Promise<Added> {
  const { colors, labels } = writer.style;
  const file = await readSegmentation(path, { nstates: colors.length, labels, isLabelled });
  const isUpToDate = file.colors.every(
    (color, state) =>
      (color ?? colors[state]).join() === colors[state].join() && file.names[state] === String(state + 1),
  );
  const { start, end, state } = file.segmentation;
  const bases = colors.map(() => 0);
  for (let i = 0; i < state.length; i++) bases[state[i]] += end[i] - start[i];
  const upToDate = isUpToDate && file.colors.some(Boolean) ? path : undefined;
  const added = { name: label, path: writer.add(label, file.segmentation, upToDate), bases };
  await writer.hub?.addStored({ ...added, segmentation: file.segmentation }, path);
  return added;
}

/** Each sample's record, where a run of this model decoded it alone. Warns of those that another model made. */
function ownRecords(samples: readonly Sample[], model: Model, progress: Progress): (RunRecord | undefined)[] {
  const states = digestOfStates(model);
  const records: (RunRecord | undefined)[] = [];
  for (const { path, origin, isLeftOver } of samples) {
    if (isLeftOver) {
      progress.warn(
        `${path} is not from the last run in its folder, so it may be of another model. Check that the two belong together.`,
      );
    }
    if (origin?.states !== undefined && origin.states !== states) {
      progress.warn(
        `${path} was made with another model, so the states' names and marks may not be its own. Give the model beside it with --model.`,
      );
    }
    records.push(origin?.states === states && origin.record.samples.length === 1 ? origin.record : undefined);
  }
  return records;
}

/** Where each sample was decoded alone, as in the workflow, their records together stand for a joint one. */
function withOwnRecords(
  record: RunRecord,
  own: readonly (RunRecord | undefined)[],
  added: readonly Added[],
  { marks }: Model,
): RunRecord {
  if (!own.every((one) => one !== undefined)) return record;
  const apart = added.map(({ name, bases }, i) => ({
    name,
    record: own[i],
    bins: bases.map((amount) => amount / own[i].binSize),
  }));
  return poolRecords(record, apart, marks);
}

/** What a record says of its own samples does not hold for others decoded with the same model. */
function recordFor(
  record: RunRecord,
  recorded: readonly LabelledPath[],
  samples: readonly LabelledPath[],
): RunRecord {
  const missingMarks = record.diagnostics.missingMarks.flatMap(({ sample, marks }) => {
    const source = recorded.find(({ label }) => composed(label) === composed(sample))?.path;
    const same =
      samples.find(({ path }) => isSameFile(path, source)) ?? samples.find(({ label }) => composed(label) === composed(sample));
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

/** Looking at someone's result from the folder of one's own must not replace that. */
async function protectOwnResult(to: Destination, model: Model): Promise<void> {
  const path = to.path(MODEL_FILE);
  const own = await readModel(path)
    .then((stored) => requireFullModel(stored, path))
    .catch(() => undefined);
  if (!own || digestOfStates(own) === digestOfStates(model)) return;
  const remedy = 'Give --outdir or --prefix; to replace it, give --outdir .';
  throw new UserError(`the report would replace this model, and its segmentation, with another. ${remedy}`, {
    file: path,
  });
}

/** Returns the paths of the samples' BED files. */
async function writeReport(context: Context, to: Destination, options: ReportOptions): Promise<string[]> {
  const { progress } = context;
  const modelPath = options.model ?? findModel(to);
  const model = requireFullModel(await readModel(modelPath), modelPath);
  if (options.outdir === undefined && options.prefix === undefined) await protectOwnResult(to, model);
  const found = await (options.record === undefined ? findRecord(modelPath, progress) : readNamedRecord(options.record, modelPath));
  const { segments = [] } = options;
  const files = labelInputs(
    segments.length > 0 ? segments : findSegmentations(modelPath, found, to),
    '--segments',
  );
  const samples: Sample[] = [];
  for (const file of files) samples.push({ ...file, ...(await findProvenance(file.path)) });
  if (options.model === undefined || segments.length === 0) {
    progress.note(
      `Using ${modelPath} and ${samples.length === 1 ? samples[0].path : plural(samples.length, 'segmentation')}.`,
    );
  }
  const own = ownRecords(samples, model, progress);

  const { changesPath, ...findings } = readFindings(
    options,
    modelPath,
    model,
    samples.map(({ label }) => label),
  );

  const prepared = await prepareReport(context, options);
  const writer = await prepared.begin({
    model,
    samples: samples.map(({ label }) => label),
    binSize: found?.binSize,
  });
  const added: Added[] = [];
  for (const sample of samples) {
    progress.step('Reading segmentations', added.length / samples.length);
    added.push(await addSample(writer, sample));
  }
  const record =
    found && withOwnRecords(recordFor(found, recordedSamples(modelPath, found), samples), own, added, model);
  const written = added.map(({ name, path }) => ({ name, segmentation: basename(path) }));
  if (!isSameFile(to.path(MODEL_FILE), modelPath))
    copyModel(context, to, model, record && { ...record, samples: written });
  if (findings.changes) await writer.hub?.addChanges(changesPath!, findings.changes);
  await writer.finish({ record, ...findings });
  return added.map(({ path }) => path);
}

/** Writes the page, pictures and tables of a model and its segmentations. */
export async function report(options: ReportOptions = {}): Promise<StepResult> {
  const to = new Destination(options.outdir, options.prefix);
  const { files, beds } = await runStep(options, async (context) => ({
    beds: await writeReport(context, to, options),
  }));
  warnOfLeftovers(to, [...files, ...beds], options.progress ?? SILENT);
  return { files };
}
