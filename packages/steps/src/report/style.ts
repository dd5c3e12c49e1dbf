import { suggestLabels, type Suggestion } from '@epicseg/annotate';
import { SILENT, type Model, type Progress, type Rgb } from '@epicseg/core';
import { readColors, readLabels } from '@epicseg/formats';
import type { StateLook } from '@epicseg/report';
import type { ReportSettings } from './options.ts';
import { followStates, type OrderHistory } from './order/history.ts';

const SUGGESTED = 'auto';

/** What the user's files say. */
interface OwnStyle {
  readonly colors?: readonly Rgb[];
  readonly labels?: readonly string[];
}

export interface Style {
  readonly colors: readonly Rgb[];
  /** For files; absent unless the user asked for labels. */
  readonly labels?: readonly string[];
  /** For charts, which show the suggested names unless the user has others. */
  readonly states: readonly StateLook[];
  readonly suggestions: readonly Suggestion[];
  readonly ownLabels: boolean;
}

export const labelsFile = ({ labels }: ReportSettings): string | undefined =>
  labels === SUGGESTED ? undefined : labels;

export async function readOwnStyle(settings: ReportSettings, nstates: number): Promise<OwnStyle> {
  const labels = labelsFile(settings);
  return {
    colors: settings.colors === undefined ? undefined : await readColors(settings.colors, nstates),
    labels: labels === undefined ? undefined : await readLabels(labels, nstates),
  };
}

export async function chooseStyle(
  settings: ReportSettings,
  model: Model,
  history?: OrderHistory,
  progress: Progress = SILENT,
): Promise<Style> {
  const read = await readOwnStyle(settings, model.emissions.length);
  const own: OwnStyle = {
    colors: read.colors && followStates(read.colors, settings.colors!, history?.colors ?? [], progress),
    labels: read.labels && followStates(read.labels, settings.labels!, history?.labels ?? [], progress),
  };
  const suggestions = suggestLabels(model);
  const colors = own.colors ?? suggestions.map(({ color }) => color);
  return {
    colors,
    labels: settings.labels === SUGGESTED ? suggestions.map(({ label }) => label) : own.labels,
    states: suggestions.map(({ name }, state) => ({
      label: own.labels?.[state] ?? name,
      color: colors[state],
    })),
    suggestions,
    ownLabels: own.labels !== undefined,
  };
}
