// One section for each condition that was tested against the first.
import type { ChangedRegion, ChangesSummary, ContrastSummary, NearestFeature } from '@epicseg/changes';
import { plural, sum } from '@epicseg/core';
import { stateCategories, stateName, type StateLook } from '../charts/axes.ts';
import { heatmap } from '../charts/heatmap.ts';
import { locusChart } from '../charts/locus.ts';
import { linearShading } from '../charts/shadings.ts';
import { formatBases, formatNumber, formatPercent } from '../numbers.ts';
import type { Block, Cell, Figure, Section, Table } from '../page/content.ts';
import { figure, note, numberCell, numberColumns, stateCell, textColumns } from './blocks.ts';

const MOST = { pairs: 3, names: 8 };
/** In bases. A feature further off is not said to be near. */
const NEAR = 10_000;

interface Contrast extends ContrastSummary {
  readonly all: ChangesSummary;
  readonly first: string;
  readonly states: readonly StateLook[];
  /** Keeps the ids of several contrasts apart. */
  readonly id: (name: string) => string;
}

const place = ({ chrom, start, end }: ChangedRegion): string =>
  `${chrom}:${(start + 1).toLocaleString('en-US')}-${end.toLocaleString('en-US')}`;

const describeNearest = (feature: NearestFeature | null): string =>
  feature ? feature.name + (feature.distance > 0 ? ` (${formatBases(feature.distance)})` : '') : '';

const qCell = (q: number): Cell => ({ text: q < 0.001 ? q.toExponential(0) : formatNumber(q, 2), value: q });

function describePairs({ statePairs, states }: Contrast): string {
  const pairs = statePairs
    .flatMap((row, from) =>
      row.flatMap((bases, to) => (from === to || bases === 0 ? [] : { from, to, bases })),
    )
    .sort((a, b) => b.bases - a.bases)
    .slice(0, MOST.pairs)
    .map(
      ({ from, to, bases }) =>
        `${stateName(states[from], from)} to ${stateName(states[to], to)} (${formatBases(bases)})`,
    );
  return pairs.length > 0 ? ` The main changes of state are from ${pairs.join(', from ')}.` : '';
}

function describeNeighbours({ strongest }: Contrast): string {
  const names = strongest.flatMap(({ nearest: [feature] }) =>
    feature && feature.distance <= NEAR ? feature.name : [],
  );
  return names.length > 0
    ? ` The strongest lie at or near ${[...new Set(names)].slice(0, MOST.names).join(', ')}.`
    : '';
}

function headline(contrast: Contrast): string {
  const { all, first, condition, regions, bases } = contrast;
  const rate = `at a false discovery rate of ${formatPercent(all.fdr)}`;
  if (regions === 0)
    return `No region differs between ${first} and ${condition} by more than the replicates do, ${rate}. Smaller changes may still be there; more replicates or reads would show them.`;
  const extent = `${formatBases(bases)}, ${formatPercent(bases / all.bases)} of the bases tested`;
  return `${plural(regions, 'region differs', 'regions differ')} between ${first} and ${condition}, ${rate}: ${extent}.${describePairs(contrast)}${describeNeighbours(contrast)}`;
}

/** The raw difference, with the replicates' own beside it. */
function describeRawLevel({ conditions, recurrence }: ChangesSummary, contrast: ContrastSummary): string {
  return `Untested, a replicate of ${conditions[0].name} and one of ${contrast.condition} differ in state at ${formatPercent(contrast.replicatesDiffer)} of the bases. Two replicates of one condition differ at ${formatPercent(recurrence.differ)}.`;
}

function pairsFigure({ statePairs, states, first, condition, id }: Contrast): Figure {
  const total = sum(statePairs.flat());
  const values = statePairs.map((row) => row.map((bases) => (100 * bases) / total));
  const shading = linearShading(values);
  const chart = heatmap({
    rows: { ...stateCategories(states, 'From'), title: `State in ${first}` },
    columns: { ...stateCategories(states, 'To'), title: `State in ${condition}`, brief: true },
    measure: 'Changed bases (%)',
    values,
    shading: { ...shading, text: (value) => (value < 0.05 ? '' : shading.text(value)) },
  });
  const caption =
    'The bases of the changed regions, by their consensus states. On the diagonal, a mark rose or fell within one state.';
  return figure(id('state-pairs'), 'From which state to which', caption, chart);
}

function marksTable({ marks, condition, id }: Contrast): Table {
  const isSpiked = marks.some(({ overall }) => overall);
  const spiking = isSpiked
    ? ' The overall fold is by the spike-ins, with its 95% confidence interval; a region must exceed that doubt.'
    : '';
  const rest = marks.every(({ overall }) => overall)
    ? ''
    : ' Without spike-ins, a change of a mark everywhere cannot be seen.';
  return {
    kind: 'table',
    compact: true,
    id: id('changed-marks'),
    title: 'Marks',
    caption: `Each region counts for the mark with the strongest evidence.${spiking}${rest}`,
    columns: [
      ...textColumns('Mark'),
      ...numberColumns(`Higher in ${condition}`, 'Lower', ...(isSpiked ? ['Overall fold'] : [])),
    ],
    rows: marks.map(({ mark, gained, lost, overall }) => {
      const [fold, least, most] = [overall?.fold, overall?.least, overall?.most].map((value) =>
        formatNumber(value ?? NaN, 2),
      );
      const overallCell = overall ? `${fold} (${least} to ${most})` : '';
      return [mark, numberCell(gained), numberCell(lost), ...(isSpiked ? [overallCell] : [])];
    }),
  };
}

function strongestTable({ all, strongest, states, first, condition, file, id }: Contrast): Table {
  return {
    kind: 'table',
    id: id('strongest'),
    title: 'The strongest regions',
    caption: `The fold is of the mark and window with the strongest evidence. ${file} has every region and every mark.`,
    columns: [
      ...textColumns('Region', `In ${first}`, `In ${condition}`, 'Mark'),
      ...numberColumns('log₂ fold', 'q', 'Length (kb)'),
      ...textColumns(...all.annotations.map((label) => `Nearest of ${label}`)),
    ],
    rows: strongest.map((region) => [
      place(region),
      stateCell(states, region.before),
      stateCell(states, region.after),
      region.mark,
      numberCell(region.core.log2Fold, 1),
      qCell(region.q),
      numberCell((region.end - region.start) / 1000, 1),
      ...region.nearest.map(describeNearest),
    ]),
  };
}

function lociFigure({ loci, strongest, states, first, condition, id }: Contrast): Figure {
  const views = loci.map((locus, i) => ({
    name: `${place(strongest[i])} ${describeNearest(strongest[i].nearest[0] ?? null)}`.trim(),
    spec: locusChart(locus, strongest[i], [first, condition], states),
  }));
  const caption =
    'The consensus states, over the normalized reads per bin: a line for each replicate. The changed region is shaded.';
  return figure(id('loci'), 'Replicates in the strongest regions', caption, views);
}

/** `cautions` stand before the first answer. */
export function changesSections(
  all: ChangesSummary,
  states: readonly StateLook[],
  cautions: readonly Block[] = [],
): Section[] {
  return all.contrasts.map((summary, i) => {
    const first = all.conditions[0].name;
    const contrast = { ...summary, all, first, states, id: (name: string) => `${name}-${i + 1}` };
    const details = (): Block[] => [
      pairsFigure(contrast),
      marksTable(contrast),
      lociFigure(contrast),
      strongestTable(contrast),
    ];
    const isSpiked = summary.marks.some(({ overall }) => overall);
    return {
      id: contrast.id('condition'),
      title: `${summary.condition} against ${first}`,
      lead: headline(contrast),
      blocks: [
        ...(i === 0 ? cautions : []),
        note(describeRawLevel(all, summary)),
        ...(summary.regions > 0 ? details() : isSpiked ? [marksTable(contrast)] : []),
      ],
    };
  });
}
