import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { simulateStacked, STACKED_MARKS } from '../../../../scripts/simulate/stacked.ts';
import { indexAgainstTruth } from '../../../../scripts/simulate/truth.ts';
import {
  data,
  describeWith,
  epicseg,
  epicsegOk,
  readRows,
  readText,
  scratch,
} from '../../../core/test/support/index.ts';
import { writeLines } from '../../../report/test/support.ts';
import { figureIn } from '../small-result.ts';
import { modelIn, writeMatrix } from './support.ts';

const QUICK = ['--optimizer', 'em', '--maxiter', 2, '--noreport'];

describe('segment --stacked', () => {
  const folder = scratch();
  const [A, B] = [
    ['-c', 'a:s01.txt', '-r', 'regions.bed'],
    ['-c', 'b:s02.txt'],
  ];
  const STORED = ['-m', 'out/model.txt', '--notrain', '--noreport'];
  const stacked = (...flags) => epicsegOk(folder, 'segment', '--stacked', ...flags);
  const same = (name, ...outdirs) => new Set(outdirs.map((out) => readText(folder, out, name))).size === 1;
  const rewrite = (name, from, change) => writeLines(join(folder, name), readRows(folder, from).map(change));

  function refusal(...args) {
    const { status, stderr } = epicseg(folder, ...args, '-q');
    expect(status).toBe(1);
    return stderr;
  }

  beforeAll(() => {
    simulateStacked(folder, { bins: 8000, samples: 2 });
    stacked(...A, ...B, '-n', 8, '-o', 'out', '--hub', 'hg38', '--chromhmm', '--posteriors');
  });

  it('gives one annotation, with columns that keep sample and mark apart', async () => {
    const columns = ['a', 'b'].flatMap((sample) => STACKED_MARKS.map((mark) => `${sample}:${mark}`));
    const out = join(folder, 'out');
    expect((await modelIn(out)).marks).toEqual(columns);
    expect(readdirSync(out).filter((name) => /^(segmentation|posteriors)/.test(name))).toEqual([
      'posteriors.txt.gz',
      'segmentation.bed',
    ]);
    expect(readRows(out, 'chromhmm', 'emissions_8.txt')[0].slice(1)).toEqual(columns);
    expect(indexAgainstTruth(join(out, 'segmentation.bed'), folder)).toBeGreaterThan(0.85);
  });

  it('is the model of the joined matrix', () => {
    const right = readRows(folder, 's02.txt');
    rewrite('joined.txt', 's01.txt', (row, i) =>
      i > 0 ? [...row, ...right[i]] : ['a', 'b'].flatMap((sample) => row.map((mark) => `${sample}:${mark}`)),
    );
    stacked(...A, ...B, '-n', 4, ...QUICK, '-o', 'apart');
    epicsegOk(folder, 'segment', '-c', 'joined.txt', '-r', 'regions.bed', '-n', 4, ...QUICK, '-o', 'joined');
    expect(['model.txt', 'segmentation.bed'].filter((name) => !same(name, 'apart', 'joined'))).toEqual([]);
  });

  it('decodes by names, in whatever order and case the samples and marks come', () => {
    rewrite('turned.txt', 's02.txt', (row) => row.map((cell) => cell.toLowerCase()).reverse());
    stacked(...A, ...B, ...STORED, '-o', 'straight');
    stacked('-c', 'B:turned.txt', ...A, ...STORED, '-o', 'turned');
    stacked('-c', 'b:s01.txt', '-c', 'a:s02.txt', '-r', 'regions.bed', ...STORED, '-o', 'swapped');
    expect(['turned', 'swapped'].map((out) => same('segmentation.bed', 'straight', out))).toEqual([
      true,
      false,
    ]);
    const { logLikelihood } = JSON.parse(readText(folder, 'straight', 'run.json'));
    const { stdout } = epicsegOk(folder, 'score', ...B, ...A, '-m', 'out/model.txt');
    expect(Number(stdout.split('\n')[1].split('\t')[2])).toBeCloseTo(logLikelihood, 1);
  });

  it('groups the hub by mark, also in a later report, which has the same page', () => {
    epicsegOk(folder, 'report', '-m', 'out/model.txt', '-o', 'later', '--hub', 'hg38');
    expect(readText(folder, 'out', 'hub', 'hub.txt')).toMatch(/signal_b_H3K4me3.bw\nparent all_H3K4me3 on/);
    expect(same(join('hub', 'hub.txt'), 'out', 'later')).toBe(true);
    for (const id of ['sample-kinds', 'marks', 'typical-loci'])
      expect(figureIn(join(folder, 'later'), id)).toEqual(figureIn(join(folder, 'out'), id));
  });

  it('lets a sample lack a mark, or a stored model a sample, only if that is allowed', async () => {
    rewrite('short.txt', 's02.txt', (row) => row.slice(1));
    const training = [...A, '-c', 'b:short.txt', '-n', 3, ...QUICK, '-o', 'short'];
    expect(refusal('segment', '--stacked', ...training)).toMatch(/short.txt: it lacks "H3K4me3"/);
    stacked(...training, '--allow-missing-marks');
    expect((await modelIn(join(folder, 'short'))).marks).toHaveLength(11);
    expect(refusal('segment', '--stacked', ...A, ...STORED)).toMatch(/the matrices lack "b:H3K4me3"/);
    stacked(...A, ...STORED, '--allow-missing-marks', '-o', 'alone');
    const [{ marks }] = JSON.parse(readText(folder, 'alone', 'run.json')).diagnostics.missingMarks;
    expect(marks).toEqual(STACKED_MARKS.map((mark) => `b:${mark}`));
  });

  it('refuses a flag and a model that disagree', () => {
    epicsegOk(folder, 'segment', ...A, '-n', 2, ...QUICK, '-o', 'plain');
    expect(refusal('segment', ...A, ...B, ...STORED)).toMatch(/is a stacked model.*Give --stacked/);
    expect(refusal('segment', '--stacked', ...A, ...B, '-m', 'plain/model.txt')).toMatch(/no stacked model/);
    expect(refusal('segment', '--stacked', ...A, '-c', 'c:s02.txt', ...STORED)).toMatch(/"c" is no sample/);
    expect(refusal('diff', ...A, '-c', 'a:s02.txt', '-m', 'out/model.txt')).toMatch(
      /alone\. Use a model that is not stacked/,
    );
  });

  it('refuses one sample, other bins and too many marks', () => {
    const refused = (...flags) => refusal('segment', '--stacked', '-n', 2, ...flags);
    expect(refused(...A)).toMatch(/there is only one/);
    writeMatrix(folder, 'other', STACKED_MARKS, readRows(folder, 's02.txt').slice(1));
    writeMatrix(folder, 'own', STACKED_MARKS, readRows(folder, 's01.txt').slice(1), [4000, 4000]);
    expect(refused('-c', 'a:own.txt', '-c', 'b:other.txt')).toMatch(/other.txt: its bins are not those/);
    const marks = Array.from({ length: 501 }, (_, i) => `m${i}`);
    writeMatrix(folder, 'wide', marks, [marks.map(() => 1)]);
    expect(refused('-c', 'a:wide.txt', '-c', 'b:wide.txt')).toMatch(/1,002 marks together/);
  });

  it('takes the sum of the controls', () => {
    const control = (i, sample) => 1 + ((i >> (8 + sample)) % 4);
    const withControl = (name, from, count) =>
      rewrite(name, from, (row, i) => [...row, i > 0 ? count(i) : 'In']);
    withControl('c1.txt', 's01.txt', (i) => control(i, 0));
    withControl('c2.txt', 's02.txt', (i) => control(i, 1));
    withControl('sum.txt', 's01.txt', (i) => control(i, 0) + control(i, 1));
    const train = (a, b, out) =>
      stacked(
        '-c',
        `a:${a}`,
        '-c',
        `b:${b}`,
        '-r',
        'regions.bed',
        '--control',
        'In',
        '-n',
        3,
        ...QUICK,
        '-o',
        out,
      );
    train('c1.txt', 'c2.txt', 'both');
    train('c1.txt', 's02.txt', 'first');
    expect(train('sum.txt', 's02.txt', 'sum').stderr).toMatch(/warning: there is no control of "b"/);
    expect(['sum', 'first'].map((out) => same('model.txt', 'both', out))).toEqual([true, false]);
  });
});

describeWith(['data'], 'GM12878 and K562, stacked', () => {
  it('share their promoters, and each has elements of its own', () => {
    const folder = scratch();
    const counts = [
      '-c',
      `GM12878:${data('roadmap', 'E116.txt')}`,
      '-c',
      `K562:${data('roadmap', 'E123.txt')}`,
    ];
    const flags = ['-r', data('roadmap', 'regions.bed'), '--control', 'Input', '-n', 10, '--noreport'];
    epicsegOk(folder, 'segment', '--stacked', ...counts, ...flags);
    const labels = readText(folder, 'suggested_labels.txt');
    for (const where of [
      /promoter.*_in_all/,
      /(enhancer|promoter).*_in_GM12878/,
      /(enhancer|promoter).*_in_K562/,
    ])
      expect(labels).toMatch(where);
  });
});
