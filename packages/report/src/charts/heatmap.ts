import { chartValue } from '../numbers.ts';
import type { Chart } from '../page/content.ts';
import { textWidth } from './text-width.ts';
import {
  categoryChannel,
  LABELS_PARAMETER,
  rowStep,
  swatchLayers,
  type Categories,
  type Layer,
} from './axes.ts';
import { groupLayers } from './groups.ts';
import { INK } from './look.ts';
import type { Shading } from './shadings.ts';

export interface Heatmap {
  readonly rows: Categories;
  readonly columns: Categories;
  /** What the colour stands for, in our own words. */
  readonly measure: string;
  /** `values[row][column]`; NaN is drawn grey. */
  readonly values: readonly (readonly number[])[];
  readonly shading: Shading;
}

const MOST_NUMBERED_COLUMNS = 20;
const NUMBERED_STEP = 32;
const NARROW_STEP = 15;
const UNLABELLED_STEP = 12;
/** Many columns are set closer, to fit a page's width, but no closer than their labels can be read. */
const CROWDED = { width: 1000, leastStep: 9 };
const GUIDE_EVERY = 10;
const LABEL_SIZE = 11;
const TITLE_SIZE = 12;
const NO_VALUE = '#b4b9bf';

function numberLayer({ rows, columns, values, shading }: Heatmap): Layer {
  const cells = values.flatMap((row, i) =>
    row.map((value, j) => ({
      [rows.field]: rows.names[i],
      [columns.field]: columns.names[j],
      text: Number.isNaN(value) ? '' : shading.text(value),
      ink: shading.isDark(value) ? 'white' : INK,
    })),
  );
  return {
    data: { values: cells.filter((cell) => cell.text !== '') },
    mark: { type: 'text', fontSize: 10 },
    encoding: {
      x: { field: columns.field, type: 'nominal' },
      y: { field: rows.field, type: 'nominal' },
      text: { field: 'text' },
      fill: { field: 'ink', type: 'nominal', scale: null },
    },
  };
}

/** An end of the colour bar that also stands for values beyond it says so. */
function legendLabels({ values, shading: { scale } }: Heatmap): string {
  const [least, most] = [scale.domain[0], scale.domain.at(-1)!];
  const below = values.some((row) => row.some((value) => value < least));
  const above = values.some((row) => row.some((value) => value > most));
  return `(${below} && datum.value <= ${least} ? '≤' : ${above} && datum.value >= ${most} ? '≥' : '') + datum.label`;
}

/** Labels are slanted only if they would touch. */
export function columnAngle(labels: readonly string[], step: number): number {
  if (labels.every((label) => textWidth(label) * LABEL_SIZE < step - 1)) return 0;
  return step < 20 ? -90 : -45;
}

function stepOf({ names: { length }, labelEvery }: Categories): number {
  if (length <= MOST_NUMBERED_COLUMNS) return NUMBERED_STEP;
  if (labelEvery) return UNLABELLED_STEP;
  return Math.max(CROWDED.leastStep, Math.min(NARROW_STEP, Math.floor(CROWDED.width / length)));
}

function cellLayer(map: Heatmap, columnStep: number): Layer {
  const { rows, columns, measure, shading } = map;
  const labels = columns.brief ? [String(columns.names.length)] : (columns.labels ?? columns.names);
  const angle = columns.labelEvery ? 0 : columnAngle(labels, columnStep);
  const isCrowded = columnStep < UNLABELLED_STEP;
  // The title runs along the bar, and Vega cuts off what sticks out above it.
  const gradientLength = Math.max(
    Math.min(150, Math.max(90, rows.names.length * rowStep(rows) - 20)),
    Math.ceil(textWidth(measure) * TITLE_SIZE),
  );
  return {
    // Outlines would take most of the time to draw so many cells.
    mark: { type: 'rect', ...(!isCrowded && { stroke: 'white', strokeWidth: 0.5 }) },
    encoding: {
      x: categoryChannel(columns, angle, isCrowded ? { labelFontSize: columnStep } : {}),
      y: categoryChannel(rows),
      color: {
        field: measure,
        type: 'quantitative',
        scale: { ...shading.scale, clamp: true, nice: false, interpolate: 'lab' },
        legend: {
          gradientLength,
          values: shading.ticks,
          tickCount: 4,
          format: ',.3~r',
          labelExpr: legendLabels(map),
          labelOffset: 4,
          titleOrient: 'right',
        },
      },
      tooltip: [
        { field: rows.field, type: 'nominal' },
        { field: columns.field, type: 'nominal' },
        { field: measure, type: 'quantitative', format: ',.3~g' },
      ],
    },
  };
}

/** Without outlines, the eye needs lines to follow from a cell to its labels. */
function guideLayers({ rows, columns }: Heatmap, columnStep: number): Layer[] {
  const guides = (channel: 'x' | 'y', { names }: Categories, step: number): Layer => ({
    data: { values: names.flatMap((_, i) => (i > 0 && i % GUIDE_EVERY === 0 ? { at: i * step } : [])) },
    mark: {
      type: 'rule',
      stroke: NO_VALUE,
      strokeWidth: 0.6,
      ...(channel === 'x' ? { y: 0, y2: 'height' } : { x: 0, x2: 'width' }),
    },
    encoding: { [channel]: { value: { expr: 'datum.at' } } },
  });
  return [guides('y', rows, rowStep(rows)), ...(columns.groups ? [] : [guides('x', columns, columnStep)])];
}

export function heatmap(map: Heatmap): Chart {
  const { rows, columns, measure, values } = map;
  const numbered = columns.names.length <= MOST_NUMBERED_COLUMNS;
  const columnStep = stepOf(columns);
  const cells = values.flatMap((row, i) =>
    row.map((value, j) => ({
      [rows.field]: rows.names[i],
      [columns.field]: columns.names[j],
      [measure]: chartValue(value),
    })),
  );
  return {
    data: { values: cells },
    ...(columns.labels && { params: [{ name: LABELS_PARAMETER, value: columns.labels }] }),
    width: columnStep * columns.names.length,
    height: rowStep(rows) * rows.names.length,
    // It would shine through between cells that have no outline.
    view: { fill: values.some((row) => row.some(Number.isNaN)) ? NO_VALUE : 'white' },
    layer: [
      cellLayer(map, columnStep),
      ...(numbered ? [numberLayer(map)] : []),
      ...swatchLayers(rows, 'y'),
      ...swatchLayers(columns, 'x', columnStep),
      ...(columnStep < UNLABELLED_STEP ? guideLayers(map, columnStep) : []),
      ...groupLayers(columns, columnStep),
    ],
    resolve: { scale: { fill: 'independent' } },
  };
}
