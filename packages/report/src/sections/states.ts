import { stackOf } from '@epicseg/annotate';
import { logMeansChart, meansChart, totalsChart, transitionsChart } from '../charts/model.ts';
import { sampleKindsChart } from '../charts/sample-kinds.ts';
import { sharesChart } from '../charts/segments.ts';
import type { Block, Section, Table } from '../page/content.ts';
import type { ReportData } from '../report-data.ts';
import { figure, numberCell, numberColumns, stateCell, textColumns } from './blocks.ts';
import { libraryAlarm } from './libraries.ts';
import { signalBlocks } from './signal.ts';

/** More would crowd out the evidence. The section on annotations has them all. */
const MOST_ANNOTATION_COLUMNS = 3;

function summaryTable(data: ReportData): Table {
  const { states, suggestions, ownLabels, shares, lengths, suggestionsFile } = data;
  const confidence = data.record?.diagnostics.confidence ?? [];
  const recurs = data.changes?.recurrence.recurs;
  const annotations = data.annotations.slice(0, MOST_ANNOTATION_COLUMNS);
  const caption = [
    ownLabels
      ? 'Names are suggested from the marks alone.'
      : `The names are suggestions, made from the marks alone: to change them, edit a copy of ${suggestionsFile} and pass it as --labels.`,
    ...(confidence.length > 0
      ? [
          'Confidence is the mean posterior probability of a state over its bins, which overstates how often it recurs in a replicate.',
        ]
      : []),
    ...(recurs ? ['Recurs is the share of its bases that another replicate has in it too.'] : []),
    ...(annotations.length > 0 ? ['Folds are overlap enrichments.'] : []),
    ...(data.samples.length > 1 ? ['All samples are pooled.'] : []),
  ];
  return {
    kind: 'table',
    id: 'state-summary',
    title: 'Summary of states',
    caption: caption.join(' '),
    columns: [
      ...textColumns('State', ...(ownLabels ? ['Suggested name'] : []), 'Evidence'),
      ...numberColumns('Bases (%)', 'Segments', 'Median length (kb)'),
      ...numberColumns(...(confidence.length > 0 ? ['Confidence'] : []), ...(recurs ? ['Recurs'] : [])),
      ...numberColumns(...annotations.map(({ label }) => `Fold in ${label}`)),
    ],
    rows: suggestions.map(({ name, evidence }, state) => [
      stateCell(states, state),
      ...(ownLabels ? [name] : []),
      evidence,
      numberCell(100 * shares[state], 2),
      numberCell(lengths[state]?.segments ?? 0),
      numberCell((lengths[state]?.median ?? NaN) / 1000, data.binSize < 100 ? 3 : 1),
      ...(confidence.length > 0 ? [numberCell(confidence[state], 2)] : []),
      ...(recurs ? [numberCell(recurs[state], 2)] : []),
      ...annotations.map(({ overlap }) => numberCell(overlap.enrichment[state], 2)),
    ]),
  };
}

function markBlocks({ model, states }: ReportData): Block[] {
  const stack = stackOf(model.marks);
  const marks = figure(
    'marks',
    'Marks in each state',
    'The mean count of each mark in one bin of each state.',
    [
      { name: 'Log scale', spec: logMeansChart(model, states) },
      ...(stack ? [{ name: 'Log scale, by sample', spec: logMeansChart(model, states, 'sample') }] : []),
      { name: 'Linear scale', spec: meansChart(model, states) },
    ],
  );
  if (!stack) return [marks];
  const caption =
    'The model is stacked: a state describes all samples at once. Each cell has the kind that the state would be given from that sample’s marks alone.';
  return [
    figure('sample-kinds', 'States in each sample', caption, sampleKindsChart(model, stack, states)),
    marks,
  ];
}

export function statesSection(data: ReportData): Section {
  const { model, states } = data;
  return {
    id: 'states',
    title: 'States',
    blocks: [
      ...(data.changes?.contrasts.length ? [] : libraryAlarm(data)),
      summaryTable(data),
      ...signalBlocks(data),
      ...markBlocks(data),
      figure(
        'shares',
        'Share of the genome',
        'Each state’s share of the segmented bases.',
        sharesChart(data.shares, states),
      ),
      figure(
        'transitions',
        'Transitions',
        'The probability of moving from one state to another between neighbouring bins. The colour scale is logarithmic.',
        transitionsChart(model, states),
      ),
      figure(
        'totals',
        'Total counts',
        'The counts of all marks together, as the model has them: mean ± standard deviation, cut off at zero.',
        totalsChart(model, states),
      ),
    ],
  };
}
