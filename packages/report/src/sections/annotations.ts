import type { Neighborhood } from '@epicseg/annotate';
import { plural } from '@epicseg/core';
import type { StateLook } from '../charts/axes.ts';
import { neighborhoodChart, overlapChart } from '../charts/enrichment.ts';
import { hasBody, profileChart } from '../charts/profile.ts';
import { formatBases, formatNumber } from '../numbers.ts';
import type { Block, Section } from '../page/content.ts';
import type { ReportData } from '../report-data.ts';
import type { LabelledSummary } from '../summary.ts';
import { figure, inParts, warning } from './blocks.ts';

/** Of an annotation that is split by name. */
const MOST_NAMES = 40;

const isPlaced = ({ overlap }: LabelledSummary): boolean => overlap.share > 0;

function byNameBlocks({ label, byName }: LabelledSummary, id: string, states: readonly StateLook[]): Block[] {
  if (!byName) return [];
  const shown = byName
    .slice(0, MOST_NAMES)
    .map(({ name, overlap }) => ({ label: name || '(no name)', overlap }));
  const which =
    byName.length > MOST_NAMES
      ? `The ${MOST_NAMES} of ${plural(byName.length, 'name')} that cover most; the text file has all.`
      : 'The names that cover most come first.';
  const caption = `The overlap enrichment of each name’s features. ${which}`;
  return [figure(`${id}-names`, `${label} by name`, caption, overlapChart(shown, states, 'Name'))];
}

function annotationBlocks(annotation: LabelledSummary, index: number, states: readonly StateLook[]): Block[] {
  const { label, profile, starts, ends } = annotation;
  if (!isPlaced(annotation)) {
    return [warning(`No feature of ${label} overlaps the segmentation. Is it of the same assembly?`)];
  }
  const id = `annotation-${index + 1}`;
  const stretching = hasBody(profile)
    ? `stretched to ${formatBases(profile.width)}; the flanks are not stretched`
    : 'placed at 0';
  const around = (anchor: 'start' | 'end', shown: Neighborhood, other: Neighborhood): Block =>
    figure(
      `${id}-${anchor}s`,
      `Around the ${anchor}s of ${label}`,
      'The share of features that are in a state at each offset, over the state’s share of the genome. Upstream is to the left.',
      neighborhoodChart(shown, anchor, other, states),
    );
  return [
    ...byNameBlocks(annotation, id, states),
    around('start', starts, ends),
    around('end', ends, starts),
    figure(
      `${id}-profile`,
      `States along ${label}`,
      `Of the features that are segmented at each point, the percentage in each state. Features are read 5′ to 3′ and ${stretching}. Each panel has its own scale.`,
      inParts(states.length, 'States', (from, to) => profileChart(profile, states, { from, to })),
    ),
  ];
}

export function annotationsSection({ annotations, states, samples }: ReportData): Section {
  const sizes = annotations.map(
    ({ label, featureCount, overlap }) =>
      `${label}: ${plural(featureCount, 'feature')}, covering ${formatNumber(100 * overlap.share)}% of the segmented bases.`,
  );
  const overlap = figure(
    'overlap',
    'Overlap enrichment',
    'The annotation’s share of a state, over its share of all segmented bases: 1 is what chance gives. Grey cells have no value.',
    overlapChart(annotations, states),
  );
  return {
    id: 'annotations',
    title: 'Annotations',
    intro: [...sizes, ...(samples.length > 1 ? ['All samples are pooled.'] : [])].join(' '),
    blocks: [
      ...(annotations.some(isPlaced) ? [overlap] : []),
      ...annotations.flatMap((annotation, i) => annotationBlocks(annotation, i, states)),
    ],
  };
}
