import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { formatModel, formatRunRecord } from '@epicseg/formats';
import { describe, expect, it } from 'vitest';
import { modelOf } from '../../annotate/test/support.ts';
import {
  data,
  describeWith,
  epicseg,
  epicsegOk,
  judge,
  readRows,
  scratch,
} from '../../core/test/support/index.ts';
import { compare } from '../src/compare/compare.ts';

/** One state for each 100 bases. */
const bed = (states, chrom = 'chr1') =>
  states
    .split(' ')
    .map((state, i) => `${chrom}\t${100 * i}\t${100 * i + 100}\t${state}\n`)
    .join('');

function folderWith(files) {
  const folder = scratch();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

async function comparing(files, options = {}) {
  const folder = folderWith(files);
  const inputs = Object.keys(files)
    .filter((name) => !name.endsWith('.json'))
    .map((name) => join(folder, name));
  const told = [];
  const tell = (message) => told.push(message);
  const outdir = join(folder, 'out');
  const result = await compare({
    inputs,
    outdir,
    progress: { step() {}, note: tell, warn: tell },
    ...options,
  });
  return { ...result, told: told.join('\n'), rows: (name) => readRows(outdir, `compare_${name}`) };
}

const text = (rows, columns) => rows.map((row) => row.slice(0, columns).join(' '));

describe('segmentations', () => {
  it("are compared with ChromHMM's, on other chromosome names", async () => {
    const { rows, told } = await comparing({
      'segmentation_a.bed': bed('1 1 1 2 2 2 2 3'),
      'b_segments.bed': bed('E2 E2 E2 E2 E1 E1 E1 E1 E1 E1', '1'),
    });
    expect(text(rows('matches.txt'))).toEqual([
      'first second first_state second_state similarity',
      'a b 1 E2 0.75',
      'a b 2 E1 0.6',
      'a b 3 NA NA',
    ]);
    expect(text(rows('changes_b.txt'))).toEqual(['from\\to E1 E2', '1 0 300', '2 300 100', '3 100 0']);
    expect(text(rows('agreement.txt'), 5)).toEqual([
      'first second bases same kappa',
      'a b 800 0.75 0.555556',
    ]);
    expect(text(rows('differences.bed'), 4)).toEqual(['chr1 300 400 2>E2', 'chr1 700 800 3>E1']);
    expect(told).toContain(
      'agree on 75.0% of the 800 bases that both cover (100.0% of the one, 80.0% of the other)',
    );
  });

  it('may be three', async () => {
    const { rows } = await comparing({
      'a.bed': bed('1 1 2 2'),
      'b.bed': bed('2 2 1 1'),
      'c.bed': bed('1 1 1 2'),
    });
    expect(text(rows('agreement.txt'), 4).slice(1)).toEqual(['a b 400 1', 'a c 400 0.75', 'b c 400 0.75']);
    expect(text(rows('differences.bed'), 4)).toEqual(['chr1 200 300 2>1>1']);
  });

  const swapped = { 'a.bed': bed('1 1 2'), 'b.bed': bed('2 2 1') };
  const record = (modelDigest, ...files) =>
    formatRunRecord({
      ...{ format: 1, version: '', command: [], seed: 1, optimizer: 'em', converged: true, iterations: 1 },
      ...{ logLikelihood: 0, binSize: 100, control: null, modelDigest },
      samples: files.map((segmentation) => ({ name: '', segmentation })),
      diagnostics: { curve: [], sizes: [], confidence: [], countFit: [], missingMarks: [], extremeBins: 0 },
    });

  it.each([
    ['nothing is known', swapped, undefined, 'overlap'],
    ['the user says so', { ...swapped, 'b.bed': bed('E2 E2 E1') }, 'name', 'name'],
    ['one run made both', { ...swapped, 'run.json': record('x', 'a.bed', 'b.bed') }, undefined, 'name'],
    [
      'two models made them',
      { ...swapped, 'run.json': record('x', 'a.bed'), 'b_run.json': record('y', 'b.bed') },
      undefined,
      'overlap',
    ],
    [
      'they have the same labels',
      { 'a.bed': bed('on on off'), 'b.bed': bed('off off on') },
      undefined,
      'name',
    ],
    ['they have other labels', { 'a.bed': bed('on on off'), 'b.bed': bed('up up on') }, undefined, 'overlap'],
  ])('have their states matched rightly where %s', async (_, files, match, matchedBy) => {
    const { comparison } = await comparing(files, { match });
    expect([comparison.matchedBy, comparison.pairs[0].agreement.same]).toEqual([
      matchedBy,
      matchedBy === 'name' ? 0 : 1,
    ]);
  });

  it('are named after their folders if their files have one name', async () => {
    const { comparison } = await comparing({
      'n5/segmentation.bed': bed('1'),
      'n9/segmentation.bed': bed('1'),
    });
    expect(comparison.inputs.map(({ name }) => name)).toEqual(['n5', 'n9']);
  });

  it('get a warning if their segments overlap', async () => {
    const { told } = await comparing({ 'a.bed': bed('1 2'), 'b.bed': bed('1 2') + bed('2') });
    expect(told).toMatch(/b.bed: some segments overlap/);
  });
});

const MODEL = formatModel(modelOf(['H3K4me3', 'H3K9me3'], [[50, 1], [1, 1]], [0.1, 0.9])); // prettier-ignore

it('matches the states of models by the marks that they share', async () => {
  const other = modelOf(['CTCF', 'h3k4me3'], [[1, 2], [1, 170]], [0.9, 0.1]); // prettier-ignore
  const { rows, told } = await comparing({ 'a.txt': MODEL, 'b.txt': formatModel(other) });
  expect(text(rows('matches.txt')).slice(1)).toEqual([
    'a b 1_Active_promoter 2_Active_promoter 1',
    'a b 2_Quiescent 1_Quiescent 1',
  ]);
  expect(told).toContain('left out "H3K9me3", "CTCF"');
});

it.each([
  [{ 'a.bed': bed('1') }, {}, /Give two or more/],
  [{ 'a.bed': bed('1'), 'm.txt': MODEL }, {}, /m.txt is a model, but .*a.bed is not/],
  [{ 'a.bed': bed('1'), 'b.bed': bed('1', 'chr2') }, {}, /b.bed: no base here \(on "chr2"\)/],
  [{ 'a.bed': bed('1'), 'b.bed': bed('on') }, { match: 'name' }, /give --match overlap/],
  [{ 'a.bed': bed('1'), 'b.bed': bed('1') }, { match: 'best' }, /cannot be matched by "best"/],
  [{ 'a.bed': bed('1'), 'b.bed': bed('1') }, { prefix: '../' }, /prefix/],
  [{ 'a.txt': MODEL, 'b.txt': MODEL }, { match: 'name' }, /Leave out --match/],
  [
    { 'a.txt': MODEL, 'b.txt': formatModel(modelOf(['x'], [[1]])) },
    {},
    /b.txt: this model has "x", and none of/,
  ],
])('refuses what cannot be compared (%#)', async (files, options, message) => {
  await expect(comparing(files, options)).rejects.toThrow(message);
});

describe('the command', () => {
  it('takes labels, which cannot lead out of the output folder', () => {
    const folder = folderWith({ 'a:1.bed': bed('1 2'), 'b.bed': bed('1 1') });
    const { stderr } = epicsegOk(folder, 'compare', 'a:1.bed', '../../up:b.bed', '-o', 'out', '-p', 'my_');
    expect(stderr).toContain('a:1 and ../../up agree on 50.0%');
    expect(readdirSync(folder)).toEqual(['a:1.bed', 'b.bed', 'out']);
    expect(
      readdirSync(join(folder, 'out')).filter((name) => name.startsWith('my_compare_changes_')),
    ).toHaveLength(1);
  });

  it('fails with one line and writes nothing', () => {
    const folder = folderWith({ 'a.bed': bed('1 2'), 'b.bed': `${bed('1')}chr1\t100\tx\t1\n` });
    const { status, stderr } = epicseg(folder, 'compare', '-q', 'a.bed', 'b.bed', '-o', 'out');
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^epicseg: b.bed:2: [^\n]+\n$/)]);
    expect(readdirSync(folder)).toEqual(['a.bed', 'b.bed']);
  });
});

describeWith(['data'], 'posterior decoding and the Viterbi path of chr21', () => {
  it('have the adjusted Rand index that the independent scorer gives', async () => {
    const regions = readRows(data('chr21/contigs.bed'));
    const starts = regions.flatMap(([, from, to]) =>
      Array.from({ length: (to - from) / 200 }, (_, i) => +from + 200 * i),
    );
    const path = readRows(data('chr21/expected/segment5/viterbi.txt'));
    const folder = folderWith({
      'v.bed': starts.map((start, i) => `chr21\t${start}\t${start + 200}\t${path[i]}\n`).join(''),
    });
    const inputs = [data('chr21/expected/segment5/segmentation.bed'), join(folder, 'v.bed')];
    const { comparison } = await compare({ inputs, outdir: folder });
    const theirs = judge('agreement', ...inputs, 200);
    expect(comparison.pairs[0].agreement.adjustedRand).toBeCloseTo(Number(/0\.\d+/.exec(theirs)[0]), 3);
  });
});
