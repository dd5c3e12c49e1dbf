// A simulated result of `segment`, and a real browser to open its report in.
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Random, range, sum } from '@epicseg/core';
import { chromium } from 'playwright-core';
import { findProgram } from '../../core/test/support/index.ts';

export const BIN_SIZE = 200;

function modelText(nstates, marks, random) {
  const states = range(nstates);
  const means = (state) =>
    marks.map((_, mark) => (state % (marks.length + 1) === mark ? 20 : 0.5) + random.uniform());
  const transitions = (from) =>
    states.map((to) => (nstates === 1 ? 1 : from === to ? 0.9 : 0.1 / (nstates - 1)));
  const rows = (row) => states.map((state) => row(state).join('\t'));
  const blocks = [
    ['nstates', nstates],
    ['marks', marks.join('\t')],
    ['emisP', ...rows((state) => [5, ...means(state)])],
    ['transP', ...rows(transitions)],
    ['initP', ...rows(() => [1 / nstates])],
  ];
  return `${blocks.flat().join('\n')}\n`;
}

/** `[chrom, start, end, state]` of each segment, with states from 1, over two chromosomes of `bins` bins. */
export function simulateSegments(nstates, bins, seed) {
  const random = new Random(seed);
  return ['chr1', 'chr2'].flatMap((chrom) => {
    const segments = [];
    for (let bin = 0, state = 0; bin < bins; state = (state + 1 + random.below(nstates - 1)) % nstates) {
      const from = bin;
      bin = Math.min(bins, bin + 1 + random.below(40));
      segments.push([chrom, from * BIN_SIZE, bin * BIN_SIZE, state + 1]);
    }
    return segments;
  });
}

function diagnostics(nstates, marks) {
  const lowest = [0, 1, 2, 3, 4, 6, 10, 20, 50];
  const shares = (decay) =>
    lowest.map((count) => decay ** count / sum(lowest.map((other) => decay ** other)));
  return {
    curve: range(12).map((i) => ({
      stage: i < 9 ? 'sample' : 'all bins',
      logLikelihoodPerBin: -9 - 1 / (i + 1),
    })),
    sizes: range(4).map((i) => ({
      nstates: nstates + i,
      score: -9 - i / 50,
      logLikelihoodPerBin: -9 + i / 50,
    })),
    confidence: range(nstates).map((state) => 0.99 - state / 400),
    countFit: marks.map((mark) => ({ mark, lowest, observed: shares(0.7), modelled: shares(0.68) })),
    missingMarks: [],
    extremeBins: 2,
  };
}

export const writeLines = (path, lines) =>
  writeFileSync(path, lines.map((line) => `${[line].flat().join('\t')}\n`).join(''));

/** Writes model.txt, run.json, the segmentations and genes.bed. Returns each sample's segments. */
export function simulateResult(folder, options = {}) {
  const {
    nstates = 4,
    marks = ['H3K4me3', 'H3K36me3', 'H3K9me3'],
    samples = [''],
    bins = 2000,
    prefix = '',
  } = options;
  mkdirSync(folder, { recursive: true });
  const model = modelText(nstates, marks, new Random(1));
  const files = samples.map(
    (name, i) => `${prefix}segmentation${name && `_${/^\w+$/.test(name) ? name : i}`}.bed`,
  );
  const segments = samples.map((_, i) => simulateSegments(nstates, bins, i));
  const record = {
    format: 1,
    version: '0.1.0',
    command: ['epicseg', 'segment', ...samples],
    seed: 1,
    optimizer: 'search',
    converged: true,
    iterations: 12,
    logLikelihood: -36_000,
    binSize: BIN_SIZE,
    control: null,
    modelDigest: createHash('sha256').update(model).digest('hex'),
    samples: samples.map((name, i) => ({ name, segmentation: files[i] })),
    diagnostics: { ...diagnostics(nstates, marks), ...options.diagnostics },
  };
  writeFileSync(join(folder, `${prefix}model.txt`), model);
  writeFileSync(join(folder, `${prefix}run.json`), JSON.stringify(record));
  files.forEach((file, i) => writeLines(join(folder, file), segments[i]));
  const gene = (i) => [
    `chr${1 + (i % 2)}`,
    9000 * i + 500,
    9000 * i + 7500,
    options.geneName?.(i) ?? `GENE${i}`,
    0,
    '+-'[i % 3 ? 0 : 1],
  ];
  writeLines(join(folder, 'genes.bed'), range(40).map(gene));
  return segments;
}

export function launchBrowser() {
  const quiet = ['background-networking', 'component-update', 'sync', 'quic', 'gpu'];
  const args = ['--no-first-run', ...quiet.map((feature) => `--disable-${feature}`)];
  return chromium.launch({ executablePath: findProgram('chromium'), args });
}

/** Opens a page from disk and waits until it is drawn. `problems` collects console messages and requests. */
export async function openPage(browser, path) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const url = pathToFileURL(path).href;
  const problems = [];
  page.on('console', (message) => problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('request', (request) => request.url() !== url && problems.push(request.url()));
  await page.goto(url);
  await page.waitForSelector('body[data-ready]', { timeout: 120_000 });
  return { page, problems };
}
