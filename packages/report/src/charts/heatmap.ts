import { chartValue } from '../numbers.ts';
import type { Chart } from '../page/content.ts';
import { textWidth } from './text-width.ts';
import { categoryChannel, rowStep, swatchLayers, type Categories, type Layer } from './axes.ts';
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

function cellLayer(map: Heatmap, columnStep: number): Layer {
  const { rows, columns, measure, shading } = map;
  const labels = columns.brief ? [String(columns.names.length)] : columns.names;
  const upright =
    columns.labelEvery !== undefined || labels.every((name) => textWidth(name) * LABEL_SIZE < columnStep - 1);
  // The title runs along the bar, and Vega cuts off what sticks out above it.
  const gradientLength = Math.max(
    Math.min(150, Math.max(90, rows.names.length * rowStep(rows) - 20)),
    Math.ceil(textWidth(measure) * TITLE_SIZE),
  );
  return {
    mark: { type: 'rect', stroke: 'white', strokeWidth: 0.5 },
    encoding: {
      x: categoryChannel(columns, upright ? 0 : columnStep < 20 ? -90 : -45),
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

export function heatmap(map: Heatmap): Chart {
  const { rows, columns, measure, values } = map;
  const numbered = columns.names.length <= MOST_NUMBERED_COLUMNS;
  const columnStep = numbered ? NUMBERED_STEP : columns.labelEvery ? UNLABELLED_STEP : NARROW_STEP;
  const cells = values.flatMap((row, i) =>
    row.map((value, j) => ({
      [rows.field]: rows.names[i],
      [columns.field]: columns.names[j],
      [measure]: chartValue(value),
    })),
  );
  return {
    data: { values: cells },
    width: columnStep * columns.names.length,
    height: rowStep(rows) * rows.names.length,
    view: { fill: NO_VALUE },
    layer: [
      cellLayer(map, columnStep),
      ...(numbered ? [numberLayer(map)] : []),
      ...swatchLayers(rows, 'y'),
      ...swatchLayers(columns, 'x'),
    ],
    resolve: { scale: { fill: 'independent' } },
  };
}
