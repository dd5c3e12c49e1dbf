// Charts with a row for each state.
import { chartValue } from '../numbers.ts';
import type { Chart } from '../page/content.ts';
import {
  categoryChannel,
  colorChannel,
  rowStep,
  stateCategories,
  swatchLayers,
  type Layer,
  type StateLook,
} from './axes.ts';
import { INK, OUTLINED } from './look.ts';

const WIDTH = 250;

/** `layers` set only x; their marks take the states' colours. A state without measures keeps an empty row. */
export function stateRows(
  states: readonly StateLook[],
  measures: readonly (Readonly<Record<string, number>> | null)[],
  layers: readonly Layer[],
): Chart {
  const rows = stateCategories(states);
  const values = measures.flatMap((row, state) => {
    const numbers = Object.entries(row ?? {}).map(([name, value]) => [name, chartValue(value)] as const);
    return row ? [{ State: rows.names[state], ...Object.fromEntries(numbers) }] : [];
  });
  const fields = Object.keys(measures.find((row) => row !== null) ?? {});
  const tooltip = [
    { field: 'State', type: 'nominal' as const },
    ...fields.map((field) => ({ field, type: 'quantitative' as const, format: ',.4~r' })),
  ];
  return {
    data: { values },
    width: WIDTH,
    height: rowStep(rows) * states.length,
    layer: [
      { encoding: { y: categoryChannel(rows), fill: colorChannel(rows), tooltip }, layer: [...layers] },
      ...swatchLayers(rows, 'y'),
    ],
  };
}

/** A bar for each state, with its value printed beside it. */
export function stateBars(
  states: readonly StateLook[],
  measure: string,
  values: readonly (number | null)[],
  { format, most }: { readonly format: string; readonly most?: number },
): Chart {
  const x = { field: measure, type: 'quantitative' as const };
  const scale = most === undefined ? {} : { domain: [0, most] };
  return stateRows(
    states,
    values.map((value) => (value === null ? null : { [measure]: value })),
    [
      {
        mark: { type: 'bar', height: { band: 0.7 }, ...OUTLINED },
        encoding: { x: { ...x, scale, axis: { tickCount: 5 } } },
      },
      {
        mark: { type: 'text', align: 'left', dx: 4, fontSize: 10 },
        encoding: { x, text: { ...x, format }, fill: { value: INK } },
      },
    ],
  );
}
