import { judgeSamples, KIND_COLORS, type Stack } from '@epicseg/annotate';
import type { Model } from '@epicseg/core';
import type { Chart } from '../page/content.ts';
import { categoryChannel, rowStep, stateCategories, swatchLayers, type StateLook } from './axes.ts';
import { hexColor } from './colors.ts';
import { columnAngle } from './heatmap.ts';
import { GRID, OUTLINE } from './look.ts';

const DESCRIBED = { name: 'Other marks', color: '#1f63b4' };
/** Roadmap gives these the colour of another kind, and here no name stands beside a colour. */
const SECOND_COLORS: Readonly<Record<string, string>> = {
  'Flanking promoter': '#ff8a5c',
  'Weakly transcribed': '#9fd19f',
  'Weak enhancer': '#fffcb8',
  'Active regulatory': '#e69a1a',
  'Weak regulatory': '#f3e3a1',
  'Open chromatin': '#d9d96b',
  'Open regulatory': '#a8a832',
  'Low signal': '#faf4e6',
};
const STEP = { widest: 32, narrowest: 12, together: 560 };

/** What each state of a stacked model is in each sample. */
export function sampleKindsChart(model: Model, stack: Stack, states: readonly StateLook[]): Chart {
  const rows = stateCategories(states);
  const columns = { field: 'Sample', names: stack.samples };
  const values = judgeSamples(model, stack).flatMap((verdicts, state) =>
    verdicts.map(({ kind, evidence }, sample) => ({
      State: rows.names[state],
      Sample: stack.samples[sample],
      Kind: kind ?? DESCRIBED.name,
      Evidence: evidence,
    })),
  );
  const key = Object.entries(KIND_COLORS)
    .map(([name, color]) => ({ name, color: SECOND_COLORS[name] ?? hexColor(color) }))
    .concat(DESCRIBED)
    .filter(({ name }) => values.some(({ Kind }) => Kind === name));
  const step = Math.max(
    STEP.narrowest,
    Math.min(STEP.widest, Math.floor(STEP.together / stack.samples.length)),
  );
  return {
    data: { values },
    width: step * stack.samples.length,
    height: rowStep(rows) * states.length,
    layer: [
      {
        mark: { type: 'rect', stroke: GRID.gridColor, strokeWidth: 0.5 },
        encoding: {
          x: categoryChannel(columns, columnAngle(columns.names, step), { orient: 'top' }),
          y: categoryChannel(rows),
          tooltip: Object.keys(values[0]).map((field) => ({ field })),
          color: {
            field: 'Kind',
            type: 'nominal',
            scale: { domain: key.map(({ name }) => name), range: key.map(({ color }) => color) },
            legend: { symbolStrokeColor: OUTLINE, symbolStrokeWidth: 0.6 },
          },
        },
      },
      ...swatchLayers(rows, 'y'),
    ],
    resolve: { scale: { fill: 'independent' } },
  };
}
