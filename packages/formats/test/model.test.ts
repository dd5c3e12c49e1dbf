import { sum } from '@epicseg/core';
import { describe, expect, it } from 'vitest';
import { data, describeWith } from '../../core/test/support/index.ts';
import { formatModel, formatRunRecord, readModel, readRunRecord, requireFullModel } from '../src/index.ts';
import { fileWith, refusal, SAVED_AS } from './support.ts';

const TEXT =
  'nstates\n2\nmarks\na\tµ\nemisP\n1.5\t10\t0\nInf\t1e-300\t2\ntransP\n0.9\t0.1\n0\t1\ninitP\n1\t0.25\t0\n0\t0.75\t1\n';
const MODEL = {
  marks: ['a', 'µ'],
  emissions: [
    { r: 1.5, means: [10, 0] },
    { r: Infinity, means: [1e-300, 2] },
  ],
  transitions: [
    [0.9, 0.1],
    [0, 1],
  ],
  initial: [
    [1, 0],
    [0.25, 0.75],
    [0, 1],
  ],
};
const read = (text) => readModel(fileWith(text));

describe('model.txt', () => {
  it('is written in blocks', () => {
    expect(formatModel(MODEL)).toBe(TEXT);
  });

  it.each([
    ...Object.entries(SAVED_AS).map(([how, save]) => [how, save(TEXT)]),
    ['a title', `My model of 2024\n${TEXT}`],
    ['commas', TEXT.replaceAll('\t', ',').replaceAll('\n', ',\n')],
    ['quotes', TEXT.replace(/[^\t\n]+/g, '"$&"')],
    ['blocks in another order', `${TEXT.replace('nstates\n2\n', '')}nstates\n2\n`],
  ])('is read with %s', async (_, text) => {
    expect(await read(text)).toEqual({ nstates: 2, ...MODEL });
  });

  it.each([[['emisP']], [['marks']], [['nstates', 'transP']], [['one mark']], [['track']], [['#1', 'b']]])(
    'may have the marks %j',
    async (marks) => {
      const model = {
        ...MODEL,
        marks,
        emissions: MODEL.emissions.map(({ r }) => ({ r, means: marks.map(() => 1) })),
      };
      expect(await read(formatModel(model))).toEqual({ nstates: 2, ...model });
    },
  );

  it('may be partial, though not where all of it is needed', async () => {
    expect(await read('nstates\n3\n')).toStrictEqual({ nstates: 3 });
    const partial = await read(TEXT.replace(/transP[^]*/, ''));
    expect(Object.keys(partial)).toEqual(['nstates', 'marks', 'emissions']);
    expect(await refusal(() => requireFullModel(partial, 'm.txt'))).toContain(
      'm.txt: the model lacks transP, initP.',
    );
  });

  it('rescales probabilities that were rounded by hand', async () => {
    const { transitions, initial } = await read(
      'nstates\n3\ntransP\n.33 .33 .33\n.67 .17 .17\n0 0 1\ninitP\n.333\n.333\n.333\n',
    );
    for (const row of [...transitions, ...initial]) expect(sum(row)).toBeCloseTo(1, 12);
    expect(transitions[1][0]).toBeCloseTo(0.67 / 1.01, 12);
  });

  it.each([
    ['nstates\n2\n', '', 'FILE: the model has no nstates block'],
    ['\n2\n', '\n2.5\n', 'FILE:2: nstates is "2.5"'],
    ['\n2\n', '\n1000000000\n', 'the limit of 250'],
    ['\n2\n', '\n3\n', 'FILE:5: the block emisP has 2 rows, not 3'],
    ['µ', 'a', 'FILE:4: the mark "a" appears twice'],
    ['µ', 'b\tc', 'FILE:6: this row of emisP has 3 values, not 4'],
    ['1.5', '0', 'FILE:6: the dispersion r is 0'],
    ['1.5', '1,5', 'FILE:6: the dispersion r is "1,5"'],
    ['\t10', '\t-1', 'FILE:6: a mean count is -1'],
    ['\t10', '\tNaN', 'FILE:6: a mean count is missing'],
    ['0.9\t0.1', '0.8\t0.1', 'FILE:9: this row of transP sums to 0.9'],
    ['0.9\t0.1', '1.1\t-0.1', 'FILE:9: a probability is 1.1'],
    ['0.75', '0.25', 'FILE:11: column 2 of initP sums to 0.5'],
    ['0.75\t1', '0.75', 'FILE:13: this row of initP has 2 values, not 3'],
    ['transP', 'transitions', 'FILE:8: "transitions" is not the name of a block'],
    ['initP', 'transP', 'FILE:11: the block transP appears twice'],
    ['nstates', 'H3K4me3\tH3K9me3', 'FILE:1: "H3K4me3\\tH3K9me3" is not the name of a block'],
  ])('is refused with %j changed to %j', async (from, to, message) => {
    expect(await refusal(() => read(TEXT.replace(from, to)))).toContain(message);
  });
});

describeWith(['data'], "EpiCSeg's models", () => {
  it('are read to the last digit', async () => {
    const model = await readModel(data('chr21/expected/segment5/model.txt'));
    expect(model.emissions[0]).toEqual({
      r: 1.39960080891182,
      means: [107.186686807722, 1.69705130213766, 1.34759203745162],
    });
    expect([model.transitions[1][0], model.initial[0][3], model.initial[1][4]]).toEqual([
      0.0632376674548445, 1, 1,
    ]);
    expect((await readModel(data('chr21/expected/em_pois_10.txt'))).emissions[0].r).toBe(Infinity);
  });
});

describe('run.json', () => {
  const RECORD = {
    format: 1,
    version: '1.2.3',
    command: ['segment', '-p', '[\n1,  2]'],
    seed: 1,
    optimizer: 'em',
    converged: true,
    iterations: 12,
    logLikelihood: -1234.5,
    binSize: 200,
    control: null,
    modelDigest: 'abc',
    samples: [{ name: '', segmentation: 'segmentation.bed' }],
    diagnostics: {
      curve: [{ stage: 'sample', logLikelihoodPerBin: -3 }],
      sizes: [],
      confidence: [0.5, null, 1e-9],
      countFit: [{ mark: 'a', lowest: [0, 1], observed: [0.5, 0.5], modelled: [0.4, 0.6] }],
      missingMarks: [],
      extremeBins: 0,
    },
  };
  const JSON_TEXT = formatRunRecord(RECORD);

  it('comes back as it was', async () => {
    expect(await readRunRecord(fileWith(JSON_TEXT))).toEqual(RECORD);
  });

  it.each([
    ['"format": 1', '"format": 2', 'this record has format 2, and this version reads 1'],
    ['"format"', '"name"', 'not the record of a run'],
    ['[0, 1]', '[0, "1"]', 'diagnostics.countFit[0].lowest[1] must be a number'],
    ['"samples"', '"sample"', 'samples must be a list'],
    ['"em"', 'em', 'not valid JSON'],
  ])('is refused with %j changed to %j', async (from, to, message) => {
    expect(await refusal(() => readRunRecord(fileWith(JSON_TEXT.replace(from, to))))).toContain(message);
  });
});

describe('the blocks after the five', () => {
  const MORE = 'concentration\n7.5\nInf\nevidence\n0.6\t0.4\nbinSize\n200\n';
  const EXTENDED = {
    ...MODEL,
    emissions: MODEL.emissions.map((emission, k) => ({ ...emission, concentration: [7.5, Infinity][k] })),
    evidence: { total: 0.6, shares: 0.4 },
    binSize: 200,
  };

  it("leave those as they are, and hold none of EpiCSeg's names", () => {
    expect(formatModel(EXTENDED)).toBe(TEXT + MORE);
    expect(formatModel(EXTENDED).slice(TEXT.length)).not.toMatch(/nstates|marks|emisP|transP|initP/);
  });

  it.each(Object.entries(SAVED_AS))('are read with %s', async (_, save) => {
    expect(requireFullModel(await read(save(TEXT + MORE)), 'm.txt')).toEqual(EXTENDED);
  });

  it.each([
    [TEXT + MORE.replace('7.5', '0'), /:15: the concentration is 0/],
    [TEXT + MORE.replace('7.5\n', ''), /:14: the block concentration has 1 row, not 2/],
    [TEXT + MORE.replace('7.5', '7.5\t1'), /:15: this row of concentration has 2 values/],
    [TEXT + MORE.replace('0.6', '1.6'), /:18: the evidence is/],
    [TEXT + MORE.replace('\t0.4', ''), /:18: the evidence is/],
    [TEXT + MORE.replace('200', '0.2'), /:20: binSize is "0.2"/],
    [`${TEXT}evidence\n0.6\t0.4\n`, /:14: the block evidence applies only/],
    ['nstates\n1\nconcentration\n3\n', /:3: the block concentration belongs/],
  ])('are refused where they are wrong (%#)', async (text, message) => {
    expect(await refusal(() => read(text))).toMatch(message);
  });
});
