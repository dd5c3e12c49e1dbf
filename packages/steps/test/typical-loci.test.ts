import { join } from 'node:path';
import { findTypicalLoci } from '@epicseg/annotate';
import { binRegions, range, sum } from '@epicseg/core';
import { beforeAll, expect, it } from 'vitest';
import { describeWith, readRows, readText, scratch } from '../../core/test/support/index.ts';
import { launchBrowser, openPage, writeLines } from '../../report/test/support.ts';
import { report, segment } from '../src/index.ts';
import { statesOfBins } from './segment/support.ts';
import { figureIn, MARKS, writeSample } from './small-result.ts';

const folder = scratch();
const counts = [writeSample(folder, 'a', 2), writeSample(folder, 'b', 3, true)];
const outdir = join(folder, 'joint');
const model = join(outdir, 'model.txt');
const drawn = (where) => figureIn(where, 'typical-loci');

beforeAll(() => segment({ counts, nstates: 3, outdir, threads: 1 }));

it('the loci are the middling ones, and stay in their regions', () => {
  const heights = [90, 10, 50, 30, 70, 20, 80, 40, 60];
  const bins = binRegions(
    heights.map((_, i) => ({ chrom: `c${i}`, start: 1000, end: 1100 })),
    10,
  );
  const states = Uint8Array.from(range(90), (bin) => Number(bin % 10 >= 6));
  const columns = [Uint16Array.from(states, (state, bin) => state * heights[Math.floor(bin / 10)])];
  const loci = findTypicalLoci({ sample: '', bins, states, marks: ['m'], columns }, 3, 3).filter(
    ({ state }) => state > 0,
  );
  expect(loci.map(({ tracks }) => tracks[0].counts.at(-1))).toEqual([50, 40, 60]);
  expect(loci[0]).toMatchObject({ chrom: 'c2', start: 1000, end: 1100, segment: { start: 1060, end: 1100 } });
});

it("each has its sample's states and counts", () => {
  const { loci } = JSON.parse(readText(outdir, 'loci.json')).content;
  expect(loci.map(({ state }) => state)).toEqual([0, 0, 0, 1, 1, 1, 2, 2, 2]);
  expect(new Set(loci.map(({ segment }) => segment.start)).size).toBe(9);
  expect(new Set(loci.map(({ sample }) => sample)).size).toBe(2);
  for (const { sample, start, step, states, tracks } of loci) {
    const { rows } = counts.find(({ label }) => label === sample);
    const all = statesOfBins(join(outdir, `segmentation_${sample}.bed`));
    const [width, firsts] = [step / 200, states.map((_, i) => (start + i * step) / 200)];
    expect(states).toEqual(firsts.map((first) => all[first + (width >> 1)] - 1));
    const mean = (m, first) => sum(rows.slice(first, first + width).map((row) => row[m])) / width;
    expect(tracks.map(({ mark }) => mark)).toEqual(MARKS);
    tracks.forEach((track, m) =>
      track.counts.forEach((count, i) =>
        expect(Math.abs(count - mean(m, firsts[i]))).toBeLessThanOrEqual(0.05 * count),
      ),
    );
  }
});

it('a later report has the same figure, also from samples that were decoded apart', async () => {
  const first = drawn(outdir);
  expect(first).toHaveLength(3);
  await report({ outdir, threads: 1 });
  expect(drawn(outdir)).toEqual(first);
  const segments = [];
  for (const sample of counts) {
    const options = { counts: [sample], model, notrain: true, noreport: true, threads: 1 };
    segments.push(...(await segment({ ...options, outdir: join(folder, sample.label) })).segmentations);
  }
  await report({ model, segments, outdir: join(folder, 'pooled'), threads: 1 });
  expect(drawn(join(folder, 'pooled'))).toEqual(first);
});

it('an edited segmentation loses the loci that it no longer has', async () => {
  const own = join(folder, 'edited');
  await segment({ counts: [counts[0]], model, notrain: true, noreport: true, outdir: own, threads: 1 });
  const path = join(own, 'segmentation_a.bed');
  writeLines(
    path,
    readRows(path).map((row) => row.with(3, row[3].replace('1', '2'))),
  );
  await report({ outdir: own, threads: 1 });
  expect(drawn(own).map(({ name }) => name[0])).toEqual(['2', '3']);
});

describeWith(['chromium'], 'in Chromium', () => {
  it("draws each mark at the chosen state's loci", async () => {
    const browser = await launchBrowser();
    try {
      const { page, problems } = await openPage(browser, join(outdir, 'report.html'));
      await page.selectOption('#typical-loci select', { index: 2 });
      await page
        .locator('#typical-loci svg')
        .getByText(drawn(outdir)[2].spec.hconcat[0].title.text)
        .waitFor();
      expect(await page.locator('#typical-loci .mark-area path').count()).toBe(3 * MARKS.length);
      expect(problems).toEqual([]);
    } finally {
      await browser.close();
    }
  });
});
