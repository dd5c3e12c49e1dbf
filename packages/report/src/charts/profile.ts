import type { Profile } from '@epicseg/annotate';
import { range, sum } from '@epicseg/core';
import { chartValue, formatBases } from '../numbers.ts';
import type { Chart } from '../page/content.ts';
import {
  colorChannel,
  panelColumns,
  stateCategories,
  type Encoding,
  type Layer,
  type StateLook,
} from './axes.ts';
import { OUTLINE, OUTLINED, SMALL_AXIS } from './look.ts';
import { textWidth } from './text-width.ts';

const OFFSET = 'Offset (bp)';
const SHARE = 'Features (%)';
/** Four columns print at a readable size; more states than this need five to fit the page's height. */
const MOST_IN_FOUR_COLUMNS = 28;
/** A picture of more states than this is as wide as it is high. */
const MOST_IN_FIVE_COLUMNS = 50;
const NAME_SIZE = 11;
const PANEL = { width: 160, height: 70 };
/** A profile has a value per base, but a panel has room for about this many in each flank. */
const POINTS_PER_FLANK = 25;
/** Narrower features, such as transcription starts, are drawn as one point. */
const NARROWEST_BODY = 100;

export const hasBody = ({ width }: Profile): boolean => width >= NARROWEST_BODY;

/** The columns at which one point's stretch of the profile ends and the next begins. */
function pointEdges(profile: Profile): number[] {
  const { width, flank } = profile;
  const cut = (from: number, length: number, parts: number): number[] =>
    range(parts).map((part) => from + Math.round((part * length) / parts));
  const edges = hasBody(profile)
    ? [
        ...cut(0, flank, POINTS_PER_FLANK),
        ...cut(flank, width, 2 * POINTS_PER_FLANK),
        ...cut(flank + width, flank, POINTS_PER_FLANK),
      ]
    : cut(0, width + 2 * flank, 4 * POINTS_PER_FLANK + 1);
  return [...edges, width + 2 * flank];
}

/** Of the features that lie in the segmentation at each point, the percentage in each state. */
function profilePoints(profile: Profile, names: readonly string[], first: number): object[] {
  const edges = pointEdges(profile);
  const points = edges.slice(1).map((to, i) => {
    const counts = profile.counts.map((row) => sum(row.subarray(edges[i], to)));
    return { offset: Math.round((edges[i] + to) / 2) - profile.flank, counts, total: sum(counts) };
  });
  return names.flatMap((name, state) =>
    points.map(({ offset, counts, total }) => ({
      State: name,
      [OFFSET]: offset,
      [SHARE]: chartValue((100 * counts[first + state]) / total),
    })),
  );
}

/** Each flank takes a quarter of the panel, however long the features are. */
function offsetChannel(profile: Profile): Encoding['x'] {
  const { width, flank } = profile;
  const reach = formatBases(flank);
  const [values, labels, places] = hasBody(profile)
    ? [
        [-flank, 0, width, width + flank],
        [`−${reach}`, 'Start', 'End', `+${reach}`],
        [0, 0.25, 0.75, 1],
      ]
    : [
        [-flank, 0, width + flank],
        [`−${reach}`, '0', `+${reach}`],
        [0, 0.5, 1],
      ];
  return {
    field: OFFSET,
    type: 'quantitative' as const,
    scale: { domain: values, range: places.map((place) => place * PANEL.width), nice: false, zero: false },
    axis: {
      title: null,
      values,
      labelExpr: `${JSON.stringify(labels)}[indexof(${JSON.stringify(values)}, datum.value)]`,
      labelFontSize: 10,
      labelOverlap: false,
      labelFlush: true,
      grid: true,
      gridDash: [2, 2],
      gridColor: OUTLINE,
      gridWidth: 0.6,
      gridOpacity: { expr: `datum.value > ${-flank} && datum.value <= ${width} ? 1 : 0` },
      zindex: 1,
    },
  };
}

/** An area has one tooltip for all its points, so unseen strips carry them. */
const TOOLTIP_STRIPS: Layer = {
  mark: { type: 'rule', strokeWidth: 2.5, opacity: 0 },
  encoding: {
    x: { field: OFFSET, type: 'quantitative' },
    tooltip: [
      { field: 'State', type: 'nominal' },
      { field: OFFSET, type: 'quantitative', format: ',d' },
      { field: SHARE, type: 'quantitative', format: '.3~r' },
    ],
  },
};

const mostColumns = (panels: number): number =>
  panels > MOST_IN_FIVE_COLUMNS ? Math.ceil(Math.sqrt(panels / 2)) : panels > MOST_IN_FOUR_COLUMNS ? 5 : 4;

/** A stacked model's long names go on in a second line, from the samples on. */
function nameLines(names: readonly string[]): { labelExpr?: string } {
  if (!names.some((name) => / in /.test(name) && textWidth(name) * NAME_SIZE > PANEL.width)) return {};
  return { labelExpr: "split(replace(datum.value, ' in ', '\\nin '), '\\n')" };
}

/** A panel for each state from `from` up to `to`, on a scale of its own: on a shared one the rare states would be flat lines. */
export function profileChart(
  profile: Profile,
  states: readonly StateLook[],
  { tooltips = true, from = 0, to = states.length } = {},
): Chart {
  const categories = stateCategories(states);
  const names = categories.names.slice(from, to);
  const header = {
    labelAnchor: 'start',
    labelPadding: 4,
    labelLimit: PANEL.width,
    ...nameLines(names),
  } as const;
  const axis = { ...SMALL_AXIS, tickCount: 3, labelFlush: true, minExtent: 24, format: '~f' };
  // A state that no feature is in still needs an axis.
  const scale = { domain: { unionWith: [0, 0.01] }, nice: 3 };
  const area: Layer = {
    mark: { type: 'area', ...OUTLINED },
    encoding: {
      x: offsetChannel(profile),
      y: { field: SHARE, type: 'quantitative', stack: null, scale, axis },
      fill: colorChannel(categories),
    },
  };
  return {
    data: { values: profilePoints(profile, names, from) },
    facet: { field: 'State', type: 'nominal', sort: names, title: null, header },
    columns: panelColumns(names.length, mostColumns(names.length)),
    spacing: { row: 10, column: 14 },
    align: 'all',
    spec: { ...PANEL, layer: tooltips ? [area, TOOLTIP_STRIPS] : [area] },
    resolve: { scale: { y: 'independent' }, axis: { x: 'independent' } },
  };
}
