import { range } from '@epicseg/core';
import * as vega from 'vega';
import { expect, it } from 'vitest';
import { logMeansChart, transitionsChart } from '../src/charts/model.ts';
import { profileChart } from '../src/charts/profile.ts';
import { themedRuntime } from '../src/charts/theme.ts';
import { inParts } from '../src/sections/blocks.ts';

const statesOf = (count) => range(count).map(() => ({ label: '', color: [255, 0, 0] }));

async function textsOf(chart) {
  const svg = await new vega.View(themedRuntime(chart), { renderer: 'none' }).toSVG();
  return [...svg.matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) => text).join(' ');
}

it("groups a stacked model's columns by mark or by sample, and takes their names as text", async () => {
  const model = { marks: ["a':K4", "a':K9", 'b]:K4', 'b]:K9'], emissions: [{ means: [1, 2, 3, 4] }] };
  const [byMark, bySample] = ['mark', 'sample'].map((by) => logMeansChart(model, statesOf(1), by));
  expect(await textsOf(byMark)).toMatch(/^0.7 1.4 1.1 1.6 K4 K9 .* a' b] a' b] Sample/);
  expect(await textsOf(bySample)).toMatch(/^0.7 1.1 1.4 1.6 a' b] .* K4 K9 K4 K9 Mark/);
});

it('fits 100 states and 120 columns into the width of a page', () => {
  const model = {
    marks: range(120).map((column) => `s${column % 20}:m${column % 6}_${Math.floor(column / 60)}`),
    emissions: range(100).map(() => ({ means: range(120) })),
    transitions: range(100).map(() => range(100).map(() => 0.01)),
  };
  for (const chart of [logMeansChart, transitionsChart])
    expect(chart(model, statesOf(100)).width).toBeLessThanOrEqual(1100);
});

it('shows many profiles in even parts, each state with its own numbers', () => {
  const counts = range(40).map((state) => new Float64Array(10_300).fill(state === 39 ? 1 : 0));
  const chartOf = (from, to) => profileChart({ width: 300, flank: 5000, counts }, statesOf(40), { from, to });
  const views = inParts(40, 'States', chartOf);
  expect(views.map(({ name }) => name)).toEqual(['States 1 to 20', 'States 21 to 40']);
  const filled = views.map(({ spec }) => spec.data.values.filter((row) => row['Features (%)'] > 0));
  expect(filled.map((rows) => [...new Set(rows.map(({ State }) => State))])).toEqual([[], ['40']]);
});
