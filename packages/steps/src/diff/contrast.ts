// One condition against the first: the test, its files and its summary.
import { basename } from 'node:path';
import { nearestFinder, type Features } from '@epicseg/annotate';
import {
  findChanges,
  mainStatePair,
  measureEffects,
  overallChange,
  tallyStatePairs,
  type ChangedRegion,
  type ContrastSummary,
  type FoundChanges,
  type MarkDesign,
  type MarkSummary,
  type NearestFeature,
} from '@epicseg/changes';
import { quote, quoteList, range, regionOfBin, sum, UserError, type Region } from '@epicseg/core';
import type { Condition } from './conditions.ts';
import { designsOf } from './designs.ts';
import type { Experiment } from './experiment.ts';
import { drawLoci } from './loci.ts';
import { inFileOrder, writeChangesBed, writeChangesTable } from './write-changes.ts';

export interface Question {
  readonly later: Condition;
  /** Of the first condition, and of the later. */
  readonly consensus: readonly [Uint8Array, Uint8Array];
  readonly fdr: number;
  readonly spiked: readonly string[];
  readonly annotations: readonly { readonly label: string; readonly features: Features }[];
}

export interface Answer {
  readonly summary: ContrastSummary;
  readonly bed: string;
  readonly table: string;
}

const MOST_LISTED = 20;

function nearestIn(features: Features): (region: Region) => NearestFeature | null {
  const find = nearestFinder(features);
  return (region) => {
    const { feature, distance } = find(region) ?? {};
    if (feature === undefined || distance === undefined) return null;
    const place = `${region.chrom}:${features.start[feature] + 1}-${features.end[feature]}`;
    return { name: features.names?.[feature] || place, distance };
  };
}

/** A mark without enough reads or replicates must not pass for one that did not change. */
function requireTests({ context, model }: Experiment, { name }: Condition, { plans }: FoundChanges): void {
  const tested = plans.filter(({ models }) => models.some(Boolean)).map(({ design }) => design.mark);
  const untested = model.marks.filter((_, mark) => !tested.includes(mark));
  const reason =
    'A mark needs reads in both conditions, and replicates with enough reads to measure its noise.';
  if (tested.length === 0)
    throw new UserError(
      `no mark of ${quote(name)} can be tested. ${reason} Count more of the genome, or add replicates.`,
    );
  if (untested.length > 0)
    context.progress.warn(`${quoteList(untested)} could not be tested in ${quote(name)}. ${reason}`);
}

function describeRegions(
  experiment: Experiment,
  { consensus, annotations }: Question,
  found: FoundChanges,
): ChangedRegion[] {
  const { model, bins, store } = experiment;
  const effects = measureEffects(store, found, found.regions);
  const inCores = measureEffects(
    store,
    found,
    found.regions.map(({ core }) => core),
  );
  const finders = annotations.map(({ features }) => nearestIn(features));
  return found.regions.map((changed, i) => {
    const { chrom, start } = regionOfBin(bins, changed.from);
    const baseOf = (bin: number): number => start + (bin - changed.from) * bins.binSize;
    const region = { chrom, start, end: baseOf(changed.to) };
    const log2Fold = inCores[i][found.plans.findIndex(({ design }) => design.mark === changed.mark)];
    const [before, after] = mainStatePair(...consensus, changed);
    return {
      ...region,
      before,
      after,
      core: { start: baseOf(changed.core.from), end: baseOf(changed.core.to), log2Fold },
      mark: model.marks[changed.mark],
      p: changed.p,
      q: changed.q,
      log2Folds: effects[i],
      nearest: finders.map((find) => find(region)),
    };
  });
}

function summarizeMark(mark: string, design: MarkDesign, regions: readonly ChangedRegion[]): MarkSummary {
  const led = regions.filter((region) => region.mark === mark);
  const gained = led.filter(({ core }) => core.log2Fold > 0).length;
  if (!design.isSpiked) return { mark, gained, lost: led.length - gained };
  const { logRatio, margin } = overallChange(design);
  const [fold, least, most] = [0, -margin, margin].map((shift) => Math.exp(logRatio + shift));
  return { mark, gained, lost: led.length - gained, overall: { fold, least, most } };
}

function shareUnlike(a: Uint8Array, b: Uint8Array): number {
  let unlike = 0;
  for (let bin = 0; bin < a.length; bin++) if (a[bin] !== b[bin]) unlike++;
  return unlike / a.length;
}

/** Over as many pairs as the smaller condition has replicates. */
function replicatesDiffer({ bins, conditions: [first], store }: Experiment, { samples }: Condition): number {
  const [a, b] = range(2).map(() => new Uint8Array(bins.count));
  const pairs = range(Math.min(first.samples.length, samples.length));
  return (
    sum(pairs.map((i) => shareUnlike(store.states(first.samples[i], a), store.states(samples[i], b)))) /
    pairs.length
  );
}

export async function answer(experiment: Experiment, question: Question): Promise<Answer> {
  const { context, to, model, bins, store } = experiment;
  const { later, consensus, fdr, spiked } = question;
  const designs = designsOf(experiment, later, spiked);
  const onProgress = (fraction: number): void => context.progress.step(`Testing ${later.name}`, fraction);
  onProgress(0);
  const found = await findChanges({ source: store, bins, designs, fdr, pool: context.pool, onProgress });
  requireTests(experiment, later, found);
  const regions = describeRegions(experiment, question, found);

  const marks = designs.map(({ mark }) => model.marks[mark]);
  const [bed, table] = ['.bed', '.tsv'].map((ending) => to.labelledPath('changes', later.name, ending));
  const written = inFileOrder(regions);
  writeChangesBed(experiment, bed, written);
  writeChangesTable(experiment, table, written, {
    marks,
    annotations: question.annotations.map(({ label }) => label),
  });

  const pairs = model.emissions.map(() => model.emissions.map(() => 0));
  for (const region of found.regions) tallyStatePairs(...consensus, region, pairs);
  const strongest = range(regions.length)
    .sort((a, b) => regions[a].q - regions[b].q || regions[a].p - regions[b].p)
    .slice(0, MOST_LISTED);
  const summary = {
    condition: later.name,
    file: basename(table),
    regions: written.length,
    bases: sum(written.map(({ start, end }) => end - start)),
    statePairs: pairs.map((row) => row.map((count) => count * bins.binSize)),
    marks: designs.map((design, i) => summarizeMark(marks[i], design, written)),
    replicatesDiffer: replicatesDiffer(experiment, later),
    strongest: strongest.map((i) => regions[i]),
    loci: drawLoci(
      experiment,
      later,
      designs,
      consensus,
      strongest.map((i) => found.regions[i]),
    ),
  };
  return { summary, bed, table };
}
