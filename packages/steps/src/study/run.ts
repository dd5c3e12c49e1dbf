import { join } from 'node:path';
import { SILENT, type Progress } from '@epicseg/core';
import { normalizeCounts } from '../normalize-counts/index.ts';
import { segment } from '../segment/segment.ts';
import type { StepOptions, StepResult } from '../step-options.ts';
import { runStep } from '../step.ts';
import { countSample } from './count-sample.ts';
import { BASELINE_FILE, REGIONS_FILE } from './layout.ts';
import type { StudyOptions } from './options.ts';
import { planStudy, type StudyPlan } from './plan.ts';

export interface StudyResult extends StepResult {
  /** The samples whose counts from an earlier run were still valid. */
  readonly reused: readonly string[];
}

/** What the check found, a step finds again. */
function warningOnce(progress: Progress): Progress {
  const told = new Set<string>();
  return {
    step: (label, fraction) => progress.step(label, fraction),
    note: (message) => progress.note(message),
    warn: (message) => {
      if (!told.has(message)) progress.warn(message);
      told.add(message);
    },
  };
}

/** Through the saved baseline, as the workflow's jobs and any later sample go, so that all agree exactly. */
async function normalize(
  { normalization, outdir }: StudyPlan,
  counts: string[],
  common: StepOptions,
): Promise<StepResult & { readonly normalized: readonly string[] }> {
  if (!normalization) return { normalized: counts, files: [] };
  const baseline = join(outdir, BASELINE_FILE);
  const saved = await normalizeCounts({
    ...normalization.baseline,
    ...common,
    counts,
    saveBaseline: baseline,
    baselineOnly: true,
  });
  const { normalized, files } = await normalizeCounts({
    ...normalization.sample,
    ...common,
    counts,
    baseline,
  });
  return { normalized, files: [...saved.files, ...files] };
}

/** Counts, normalizes, trains, decodes and reports the samples of a sheet. Each step keeps its files if a later one fails. */
export async function runStudy(options: StudyOptions): Promise<StudyResult> {
  const common = { threads: options.threads, progress: warningOnce(options.progress ?? SILENT) };
  const plan = await runStep(common, (context) => planStudy(context, options));
  const { samples, outdir } = plan;

  const counted = [];
  for (const sample of samples) counted.push(await countSample(plan, sample, common));
  const normalizing = await normalize(
    plan,
    counted.map(({ counts }) => counts),
    common,
  );
  const segmenting = await segment({
    ...plan.training,
    ...plan.decoding,
    ...plan.report,
    ...common,
    counts: samples.map(({ name }, i) => ({ label: name, path: normalizing.normalized[i] })),
    regions: join(outdir, REGIONS_FILE),
    outdir,
  });
  return {
    // The results come first: only so many files are named on the terminal.
    files: [segmenting, plan, normalizing, ...counted].flatMap(({ files }) => files),
    reused: counted.flatMap(({ isReused }, i) => (isReused ? samples[i].name : [])),
  };
}
