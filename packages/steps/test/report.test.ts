import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SILENT, sum } from '@epicseg/core';
import { beforeAll, describe, expect, it } from 'vitest';
import {
  data,
  describeWith,
  epicseg,
  epicsegOk,
  readRows,
  readText,
  scratch,
} from '../../core/test/support/index.ts';
import { simulateResult, writeLines } from '../../report/test/support.ts';
import { report } from '../src/report/index.ts';

const PICTURES = ['lmeans', 'means', 'transP', 'nbs', 'table'].map((name) => `${name}.png`);

function result(options) {
  const outdir = scratch();
  return { outdir, segments: simulateResult(outdir, options), at: (name) => join(outdir, name) };
}

const listen = () => {
  const warnings = [];
  return { warnings, progress: { ...SILENT, warn: (message) => warnings.push(message) } };
};

describeWith(['data'], "the example of EpiCSeg's manual", () => {
  const expected = (name) => data('chr21', 'expected', 'segment5', name);
  const folder = scratch();
  const made = (name) => join(folder, 'out', `nicer_${name}`);
  const labels = ['promoter', 'active', 'transcribed', 'inactive', 'repressed'];

  beforeAll(() => {
    writeLines(join(folder, 'colors'), ['red', 'gold', 'green4', 'gray', 'blue']);
    writeLines(join(folder, 'labels'), labels);
    const inputs = [
      '-m',
      expected('model.txt'),
      '-s',
      expected('segmentation.bed'),
      '-a',
      `genes:${data('chr21', 'genes.bed')}`,
    ];
    epicsegOk(folder, 'report', ...inputs, '-c', 'colors', '-l', 'labels', '-o', 'out', '-p', 'nicer_');
  });

  it('gives the same profile', () => {
    expect(readText(made('annot_genes.txt')) === readText(expected('annot_genes.txt.gz'))).toBe(true);
  });

  it.each(['table.txt', 'lmeans.txt'])('gives the same %s', (name) => {
    const near = (cell) => (Number.isNaN(Number(cell)) ? cell : expect.closeTo(Number(cell), 9));
    const parsed = readRows(made(name)).map((row) =>
      row.map((cell) => (Number.isNaN(Number(cell)) ? cell : Number(cell))),
    );
    expect(parsed).toEqual(readRows(expected(name)).map((row) => row.map(near)));
  });

  it("writes the segments with the labels and R's colours", () => {
    const colors = ['255,0,0', '255,215,0', '0,139,0', '190,190,190', '0,0,255'];
    const restyled = (name) =>
      readRows(expected('segmentation.bed')).map((row) =>
        row.with(3, name(row[3])).with(8, colors[row[3] - 1]),
      );
    expect(readRows(made('colors.txt')).flat()).toEqual(colors);
    expect(readRows(made('segmentation.bed'))).toEqual(restyled((state) => state));
    expect(readRows(made('segmentation_labelled.bed'))).toEqual(restyled((state) => labels[state - 1]));
  });

  it.each([...PICTURES, 'annot_genes.png'])('draws %s', (name) => {
    const png = readFileSync(made(name));
    expect(png.subarray(1, 4).toString()).toBe('PNG');
    expect(png.readUInt32BE(16)).toBeGreaterThan(500);
  });
});

describe('defaults', () => {
  it('finds model and segmentation in the current folder, and names what it wrote', () => {
    const { outdir, at } = result();
    const { stderr } = epicsegOk(outdir, 'report', '--annot', 'genes:genes.bed', '--chromhmm');
    for (const name of [
      ...PICTURES,
      'report.html',
      'annot_genes.png',
      'overlap.txt',
      'chromhmm/emissions_4.txt',
    ]) {
      expect(stderr).toContain(name);
      expect(existsSync(at(name))).toBe(true);
    }
    expect(readText(at('report.html'))).toContain('Training curve');
  });

  it('starts from the unprefixed result, and leaves one that it can start from again', async () => {
    const { outdir, at } = result({ samples: ['a', 'b'] });
    await report({ outdir, prefix: 'new_' });
    const page = readText(at('new_report.html'));
    for (const name of readdirSync(outdir)) if (!name.startsWith('new_')) rmSync(at(name));
    const { files } = await report({ outdir, prefix: 'new_', threads: 1 });
    expect(page).toContain('Training curve');
    expect(readText(at('new_report.html')) === page).toBe(true);
    expect(files.filter((file) => /model\.txt|run\.json|segmentation/.test(file))).toEqual([]);
  });

  it("finds the samples by their files' names where the record is of another model", async () => {
    const { outdir, at } = result({ samples: ['s10', 's2'] });
    writeFileSync(at('model.txt'), readText(at('model.txt')).replace('\n5\t', '\n6\t'));
    writeFileSync(at('segmentation_s2_labelled.bed'), 'not to be read');
    const { warnings, progress } = listen();
    await report({ outdir, progress });
    expect(readRows(at('table_by_sample.txt'))[0]).toEqual(['state', 's2', 's10']);
    expect(warnings).toEqual([expect.stringContaining('describes another model')]);
    expect(readText(at('report.html'))).not.toContain('Training curve');
  });
});

it("does not pass off a run's confidence as that of other samples", async () => {
  const { outdir, at } = result({ samples: ['a', 'b'] });
  await report({ outdir, segments: [at('segmentation_b.bed')], prefix: 'b_' });
  const page = readText(at('b_report.html'));
  expect(['id="training"', 'id="confidence"', 'id="count-fit"'].map((id) => page.includes(id))).toEqual([
    true,
    false,
    false,
  ]);
});

describe('labels', () => {
  it('keeps numbers in the BED file and offers names, which `auto` uses', async () => {
    const { outdir, at, segments } = result();
    await report({ outdir, labels: 'auto' });
    const suggested = readRows(at('suggested_labels.txt')).flat();
    expect(suggested).toEqual(
      [/promoter/, /Transcribed/, /Heterochromatin/, /Quiescent/].map((name) => expect.stringMatching(name)),
    );
    const names = (file) => readRows(at(file)).map((row) => row[3]);
    expect(names('segmentation.bed')).toEqual(segments[0].map((segment) => String(segment[3])));
    expect(names('segmentation_labelled.bed')).toEqual(
      segments[0].map((segment) => suggested[segment[3] - 1]),
    );
  });

  it('does not write over suggestions or colours that were edited in place', async () => {
    const { outdir, at } = result();
    writeLines(at('suggested_labels.txt'), ['a', 'b', 'c', 'd']);
    writeLines(at('colors.txt'), ['red', 'blue', 'gold', 'gray']);
    await report({ outdir, labels: at('suggested_labels.txt'), colors: at('colors.txt') });
    expect(readText(at('suggested_labels.txt'))).toBe('a\nb\nc\nd\n');
    expect(readText(at('colors.txt'))).toBe('red\nblue\ngold\ngray\n');
    expect(readRows(at('segmentation_labelled.bed'))[0].join(' ')).toMatch(/ a .* 255,0,0$/);
  });

  it('keeps files inside the output folder, whatever the labels', async () => {
    const { outdir: parent, at } = result({ samples: ['a', 'b'] });
    const before = readdirSync(parent);
    const segments = [
      { label: '../../up', path: at('segmentation_a.bed') },
      { label: '/root\tx', path: at('segmentation_b.bed') },
    ];
    const annotations = [{ label: '/../../genes', path: at('genes.bed') }];
    const { files } = await report({ model: at('model.txt'), segments, annotations, outdir: at('out') });
    expect(readdirSync(parent).sort()).toEqual([...before, 'out'].sort());
    expect(files.toSorted()).toEqual(
      readdirSync(at('out'))
        .map((name) => join(at('out'), name))
        .sort(),
    );
    expect(readRows(at('out/table_by_sample.txt'))[0]).toEqual(['state', '../../up', '/root x']);
  });
});

describe('several samples', () => {
  const { outdir, at, segments } = result({ samples: ['a', 'b', 'c'] });
  const width = ([, start, end]) => end - start;
  const statesByBin = segments.map((of) =>
    of.flatMap((segment) => Array(width(segment) / 200).fill(segment[3])),
  );
  const shareOf = (bins, state) => bins.filter((other) => other === state).length / bins.length;
  const numbers = (name) =>
    readRows(at(name))
      .slice(1)
      .map((row) => row.slice(1).map(Number));
  beforeAll(() => report({ outdir, annotations: [{ label: 'genes', path: at('genes.bed') }] }));

  it("gives each one's shares, and the pooled ones", () => {
    const near = (bins, state) => expect.closeTo(shareOf(bins, state), 12);
    expect(numbers('table_by_sample.txt')).toEqual(
      [1, 2, 3, 4].map((state) => statesByBin.map((bins) => near(bins, state))),
    );
    expect(readRows(at('table.txt')).map(Number)).toEqual(
      [1, 2, 3, 4].map((state) => near(statesByBin.flat(), state)),
    );
  });

  it('compares each with the first', () => {
    const [a, , c] = statesByBin;
    const changed = (from, to) => 200 * a.filter((state, bin) => state === from && c[bin] === to).length;
    expect(numbers('sample_changes_c.txt')).toEqual(
      [1, 2, 3, 4].map((from) => [1, 2, 3, 4].map((to) => changed(from, to))),
    );
    const differing = a.filter((state, bin) => state !== c[bin]).length;
    expect(sum(readRows(at('sample_differences_c.bed')).map(width))).toBe(200 * differing);
    expect(Number(readRows(at('sample_agreement.txt'))[2][3])).toBeCloseTo(1 - differing / a.length, 5);
  });

  it('pools the enrichments', () => {
    const genes = readRows(at('genes.bed'));
    const shared = ([chrom, start, end]) =>
      sum(
        genes.map((gene) =>
          gene[0] === chrom ? Math.max(0, Math.min(end, gene[2]) - Math.max(start, gene[1])) : 0,
        ),
      );
    const density = (of) => sum(of.map(shared)) / sum(of.map(width));
    const fold = (state) =>
      density(segments.flat().filter((segment) => segment[3] === state)) / density(segments.flat());
    expect(numbers('overlap.txt')).toEqual([1, 2, 3, 4].map((state) => [expect.closeTo(fold(state), 9)]));
    const atStart = (state) =>
      segments
        .flat()
        .filter((segment) => segment[3] === state)
        .flatMap(([chrom, start, end]) =>
          genes.filter((gene) => {
            const first = gene[5] === '+' ? Number(gene[1]) : gene[2] - 1;
            return gene[0] === chrom && start <= first && first < end;
          }),
        ).length /
      (3 * genes.length);
    expect(numbers('neighborhood_genes_start.txt').map((row) => row[10])).toEqual(
      [1, 2, 3, 4].map((state) => expect.closeTo(atStart(state) / shareOf(statesByBin.flat(), state), 9)),
    );
  });

  it('warns where the samples cover different regions', async () => {
    const other = result({ samples: ['a', 'b'] });
    writeLines(other.at('segmentation_b.bed'), other.segments[1].slice(1));
    const { warnings, progress } = listen();
    await report({ outdir: other.outdir, progress });
    expect(warnings).toEqual([expect.stringContaining('the same regions')]);
  });
});

describe('refusals', () => {
  const { outdir, at } = result();
  const bed = at('segmentation.bed');
  writeLines(at('three'), ['red', 'blue', 'gold']);
  writeLines(at('five.bed'), [['chr1', 0, 200, 5]]);
  const genes = { label: 'genes', path: at('genes.bed') };

  it.each([
    ['a prefix that is a path', { prefix: '../x' }, /prefix.*--outdir/],
    ['too few colours', { colors: at('three') }, /three: there are 3 colours for 4 states/],
    ['too few labels', { labels: at('three') }, /three: there are 3 labels for 4 states/],
    ['a missing file of labels', { labels: at('absent') }, /absent: /],
    ['a state that the model lacks', { segments: [at('five.bed')] }, /five\.bed:1: .*1 to 4/],
    ['several samples without labels', { segments: [bed, bed] }, /LABEL:PATH/],
    ['one label for two annotations', { annotations: [genes, genes] }, /"genes".*twice/],
    ['a folder without a model', { outdir: at('nowhere') }, /no model here.*--model/],
  ])('refuses %s, and changes nothing', async (_, options, message) => {
    const listing = () => readdirSync(outdir).map((name) => [name, statSync(at(name)).mtimeMs]);
    const before = listing();
    await expect(report({ outdir, ...options })).rejects.toThrow(message);
    expect(listing()).toEqual(before);
  });

  it('ends with one line and a status, also while pictures are being drawn', () => {
    const { status, stderr } = epicseg(outdir, 'report', '-q', '-s', 'five.bed');
    expect(status).toBe(1);
    expect(stderr).toMatch(/^epicseg: five\.bed:1: [^\n]*\n$/);
  });
});
