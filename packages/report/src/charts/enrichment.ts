import type { Neighborhood, Overlap } from '@epicseg/annotate';
import type { Chart } from '../page/content.ts';
import { stateCategories, type StateLook } from './axes.ts';
import { heatmap } from './heatmap.ts';
import { foldShading } from './shadings.ts';

const measure = 'Fold enrichment';

export function overlapChart(
  annotations: readonly { readonly label: string; readonly overlap: Overlap }[],
  states: readonly StateLook[],
  field = 'Annotation',
): Chart {
  const values = states.map((_, state) => annotations.map(({ overlap }) => overlap.enrichment[state]));
  const columns = { field, names: annotations.map(({ label }) => label) };
  return heatmap({ rows: stateCategories(states), columns, measure, values, shading: foldShading(values) });
}

/** `alongside` shares its colour scale, so that starts and ends can be compared. */
export function neighborhoodChart(
  { offsets, enrichment }: Neighborhood,
  anchor: 'start' | 'end',
  alongside: Neighborhood,
  states: readonly StateLook[],
): Chart {
  return heatmap({
    rows: stateCategories(states),
    columns: { field: `Offset from the ${anchor} (bp)`, names: offsets.map(String), labelEvery: 5 },
    measure,
    values: enrichment,
    shading: foldShading([...enrichment, ...alongside.enrichment]),
  });
}
