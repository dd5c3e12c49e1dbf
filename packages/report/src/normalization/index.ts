import { plural } from '@epicseg/core';
import type { Block, Cell, Section, Table } from '../page/content.ts';
import { renderPage } from '../page/page.ts';
import { densityChart, fripChart } from './charts.ts';
import type { FitGroup, SampleFit } from './fits.ts';

export type { FitGroup, SampleFit };

/** Keeps the page of a large study to a few megabytes. */
const MOST_DENSITIES = 400;

function numberCell(value: number): Cell {
  return { text: value > 0 && value < 1e-3 ? value.toExponential(3) : value.toPrecision(4), value };
}

function factorTable(id: string, fits: readonly SampleFit[]): Table {
  return {
    kind: 'table',
    id: `${id}_factors`,
    title: 'Factors',
    caption:
      'Each value x becomes A·x^B. B above 1 raises the peaks against the background, and B below 1 lowers them. ' +
      "The mean ratio is the reference's mean over the sample's: what a correction of depth alone would multiply by.",
    columns: [
      { title: 'Sample' },
      ...['FRiP', 'Mean ratio', 'B', 'A'].map((title) => ({ title, numeric: true })),
      { title: 'Note' },
    ],
    rows: fits.map(({ sample, frip, isReference, factors: { meanRatio, a, b, uncapped } }) => [
      sample,
      ...[frip, meanRatio, b, a].map(numberCell),
      isReference ? 'reference' : uncapped ? 'fitted without the upper limit' : '',
    ]),
  };
}

function densityFigure(id: string, fits: readonly SampleFit[], most: number): Block[] {
  const targets = fits.filter((fit) => !fit.isReference);
  const change = ({ factors }: SampleFit): number => Math.abs(Math.log(factors.b));
  const shown = new Set(targets.toSorted((a, b) => change(b) - change(a)).slice(0, most));
  if (shown.size === 0) return [];
  const selection =
    shown.size < targets.length ? ` Shown are the ${shown.size} samples whose B is furthest from 1.` : '';
  return [
    {
      kind: 'figure',
      id: `${id}_against_reference`,
      title: 'Target against reference',
      caption: `Bins by their value in both tracks, on a scale of log(1 + x); a whole genome is sampled at even steps. After a good fit, both the background and the peaks centre on the dashed line.${selection}`,
      views: targets
        .filter((fit) => shown.has(fit))
        .map(({ sample, density }) => ({ name: sample, spec: densityChart(density) })),
    },
  ];
}

function groupSection(
  { title, reference, fits }: FitGroup,
  index: number,
  groups: readonly FitGroup[],
): Section {
  const id = `s3norm${index + 1}`;
  const frips: Block = {
    kind: 'figure',
    id: `${id}_frip`,
    title: 'Signal to noise before normalization',
    caption: 'A sample far below the others has little enrichment, and normalization will amplify its noise.',
    views: [{ name: title, spec: fripChart(fits) }],
  };
  return {
    id,
    title,
    intro: `The reference is ${reference}.`,
    blocks: [
      factorTable(id, fits),
      ...(fits.length > 1 ? [frips] : []),
      ...densityFigure(id, fits, Math.ceil(MOST_DENSITIES / groups.length)),
    ],
  };
}

/** One self-contained HTML file. `facts` are short statements about the run. */
export function renderNormalizationPage(groups: readonly FitGroup[], facts: readonly string[]): string {
  const samples = new Set(groups.flatMap(({ fits }) => fits.map(({ sample }) => sample)));
  return renderPage({
    title: 'S3norm diagnostics',
    facts: [plural(samples.size, 'sample'), ...facts],
    sections: groups.map(groupSection),
  });
}
