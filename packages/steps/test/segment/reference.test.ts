// Against EpiCSeg's own results on public data.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatModel, readModel } from '@epicseg/formats';
import { expect, it } from 'vitest';
import {
  data,
  describeWith,
  epicsegOk,
  judge,
  readRows,
  readText,
  scratch,
} from '../../../core/test/support/index.ts';
import { score, segment } from '../../src/index.ts';
import { modelIn, shareAlike, statesOfBins } from './support.ts';

const expected = (...parts) => data('chr21', 'expected', ...parts);
const CHR21 = { counts: [expected('counts.txt')], regions: data('chr21', 'contigs.bed') };
const MODEL = expected('segment5', 'model.txt');

async function run(options) {
  const outdir = scratch();
  const result = await segment({ outdir, noreport: true, ...options });
  return { ...result, outdir, bed: result.segmentations[0]?.path };
}

const likeEpicseg = (bed) =>
  shareAlike(statesOfBins(bed), statesOfBins(expected('segment5', 'segmentation.bed')));

describeWith(['data'], 'plain Baum-Welch on chr21', () => {
  it.each([
    ['dep', 1],
    ['dep', 10],
    ['indep', 10],
    ['pois', 10],
  ])('gives the same %s model after %i iterations', async (nbtype, maxiter) => {
    const { outdir } = await run({
      ...CHR21,
      model: data('chr21', 'start_model.txt'),
      nbtype,
      maxiter,
      nodecode: true,
    });
    expect(
      judge('close', join(outdir, 'model.txt'), expected(`em_${nbtype}_${maxiter}.txt`), 1e-4, 1e-6),
    ).toMatch(/ 0 differ$/);
  });

  it('ends at the same states from the PCA start', async () => {
    const { bed, logLikelihood, outdir } = await run({ ...CHR21, nstates: 5, optimizer: 'em' });
    expect(Math.abs(logLikelihood - -174301.696)).toBeLessThan(0.05);
    expect(likeEpicseg(bed)).toBeGreaterThanOrEqual(0.999);
    expect(JSON.parse(readText(outdir, 'run.json'))).toMatchObject({ optimizer: 'em', converged: true });
  });
});

describeWith(['data'], "decoding with EpiCSeg's model", () => {
  const given = { ...CHR21, model: MODEL, notrain: true };

  it('gives its segmentation back', async () => {
    expect(likeEpicseg((await run(given)).bed)).toBeGreaterThanOrEqual(0.999);
  });

  it('gives its posteriors and its Viterbi path', async () => {
    const { outdir, bed } = await run({
      ...given,
      collapseInitP: false,
      posteriors: true,
      decode: 'viterbi',
    });
    const [header, ...rows] = readRows(outdir, 'posteriors.txt.gz');
    const theirs = readRows(expected('segment5', 'posteriors.txt.gz'));
    expect(header.slice(0, 4)).toEqual(['chrom', 'start', 'end', 'state1']);
    expect([rows.length, ...rows.at(-1).slice(0, 3)]).toEqual([
      theirs.length,
      'chr21',
      '48119600',
      '48119800',
    ]);
    expect(
      theirs.filter((row, bin) => row.some((p, k) => !(Math.abs(p - rows[bin][3 + k]) <= 1e-4))),
    ).toEqual([]);
    expect(
      shareAlike(statesOfBins(bed), readRows(expected('segment5', 'viterbi.txt')).flat()),
    ).toBeGreaterThanOrEqual(0.9999);
  });

  it('scores the counts at its likelihood', async () => {
    const { stdout } = epicsegOk(
      scratch(),
      'score',
      '-c',
      `a:${CHR21.counts[0]}`,
      '-r',
      CHR21.regions,
      '-m',
      MODEL,
      '--collapseInitP',
      'F',
    );
    expect(stdout).toBe('sample\tbins\tloglik\tloglik_per_bin\na\t40320\t-174301.696\t-4.322959\n');

    const model = await readModel(MODEL);
    const mean = model.initial[0].map((p, k) => (p + model.initial[1][k]) / 2);
    const averaged = join(scratch(), 'model.txt');
    writeFileSync(averaged, formatModel({ ...model, initial: [mean, mean] }));
    const [byDefault, byHand] = [
      await score({ ...CHR21, model: MODEL }),
      await score({ ...CHR21, model: averaged, collapseInitP: false }),
    ];
    expect(byDefault.scores[0].logLikelihood).toBeCloseTo(byHand.scores[0].logLikelihood, 6);
    expect(byDefault.scores[0].logLikelihood).toBeLessThan(-174302);
  });

  it.each([true, false])('segments the bins on which EpiCSeg underflows (notrain: %s)', async (notrain) => {
    const [counts, regions, model] = ['counts.txt', 'regions.bed', 'model.txt'].map((name) =>
      data('underflow', name),
    );
    const { bed, logLikelihood, outdir } = await run({ counts: [counts], regions, model, notrain });
    expect(statesOfBins(bed)).toHaveLength(4);
    expect(Number.isFinite(logLikelihood)).toBe(true);
    expect((await modelIn(outdir)).nstates).toBe(10);
  });
});

describeWith(['data'], "plain training ends at EpiCSeg's optimum", () => {
  it('on two replicates of rat heart', async () => {
    const options = { regions: data('rat-heart', 'regions.bed'), nstates: 6, optimizer: 'em' };
    const beds = [];
    for (const name of ['BN_1.txt', 'BN_2.txt'])
      beds.push((await run({ ...options, counts: [data('rat-heart', name)] })).bed);
    const [, index, , , , bits] = judge('agreement', ...beds, 1000)
      .split(' ')
      .map(Number);
    expect([index, bits]).toEqual([expect.closeTo(0.635, 3), expect.closeTo(1.427, 3)]);
  });

  it('on GM12878', async () => {
    const [counts, regions] = [data('roadmap', 'E116.txt'), data('roadmap', 'regions.bed')];
    const { outdir } = await run({ counts: [counts], regions, nstates: 10, optimizer: 'em' });
    expect(Number(judge('loglik', join(outdir, 'model.txt'), regions, counts))).toBeCloseTo(-110020, 0);
  });
});

describeWith(['data'], "with EpiCSeg's model, the search is no worse than its training", () => {
  const search = (options) => run({ ...options, nbtype: 'dep' });
  const rat = (name) => data('rat-heart', name);
  const mean = (values) => (Number(values[0]) + Number(values[1])) / 2;

  it('on two replicates of rat heart', async () => {
    const beds = [];
    for (const name of ['BN_1.txt', 'BN_2.txt'])
      beds.push((await search({ counts: [rat(name)], regions: rat('regions.bed'), nstates: 6 })).bed);
    const [, index, , , , bits] = judge('agreement', ...beds, 1000)
      .split(' ')
      .map(Number);
    expect(index).toBeGreaterThanOrEqual(0.635 - 0.005);
    expect(bits).toBeGreaterThanOrEqual(1.427 - 0.005);
    expect(mean(beds.map((bed) => judge('tss', bed, rat('genes.bed'), 1000)))).toBeGreaterThanOrEqual(
      0.193 - 0.005,
    );
    expect(
      mean(beds.map((bed) => judge('expression', bed, rat('expression_BN.bed')))),
    ).toBeGreaterThanOrEqual(0.489 - 0.005);
  });

  it('at the gene starts of chr21', async () => {
    const { bed } = await search({ ...CHR21, nstates: 5 });
    expect(Number(judge('tss', bed, data('chr21', 'genes.bed'), 200))).toBeGreaterThanOrEqual(0.28 - 0.005);
  });

  it('in the likelihood of GM12878', async () => {
    const [counts, regions] = [data('roadmap', 'E116.txt'), data('roadmap', 'regions.bed')];
    const { outdir } = await search({ counts: [counts], regions, nstates: 10 });
    expect(Number(judge('loglik', join(outdir, 'model.txt'), regions, counts))).toBeGreaterThanOrEqual(
      -110020 * 1.003,
    );
  });
});
