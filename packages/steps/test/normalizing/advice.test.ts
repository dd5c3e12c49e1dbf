import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SILENT } from '@epicseg/core';
import { describe, expect, it } from 'vitest';
import { scratch } from '../../../core/test/support/index.ts';
import { nbp, normalizeCounts, s3norm, s3normPair } from '../../src/index.ts';
import { simulateCounts, writeList, writeMatrix, writeTrack } from './support.ts';

const folder = scratch();
const at = (name) => join(folder, name);
const COUNTS = simulateCounts(1);
const first = writeTrack(folder, 'first.bg', COUNTS);

async function warningsOf(step, options) {
  const warnings = [];
  await step({ ...options, threads: 1, progress: { ...SILENT, warn: (text) => warnings.push(text) } });
  return warnings;
}

describe('tracks that are not counts', () => {
  const scaled = (change) => writeTrack(folder, 'scaled.bg', simulateCounts(2).map(change));

  it.each([
    ['CPM', (x) => x * 0.04, 'multiples of 0.04'],
    ['rounded CPM', (x) => (x * 0.0437).toFixed(3), 'multiples of 0.0437'],
    ['RPKM', (x) => Math.fround(x * 31.7), 'multiples of 31.7'],
    ['scaled coverage', (x, bin) => x * (0.03 + (bin % 97) / 5000), '% of its bins with signal are below 1'],
  ])('get a warning from each command: %s', async (_, change, doubt) => {
    const signal = scaled(change);
    const expected = [expect.stringMatching(new RegExp(`scaled.bg does not hold read counts: .*${doubt}`))];
    const fileList = writeList(folder, 'list.txt', ['first.bg', 'scaled.bg']);
    expect(await warningsOf(s3norm, { fileList, reference: 1, outdir: at('out') })).toEqual(expected);
    expect(await warningsOf(s3normPair, { reference: signal, target: first, output: at('pair') })).toEqual(
      expected,
    );
    expect(await warningsOf(nbp, { signal, output: at('p.bg') })).toEqual(expected);
  });

  it('are not seen in normalized counts, a control, or declared -log10 p', async () => {
    const signal = scaled((x) => 0.7 * x ** 1.01);
    expect(await warningsOf(nbp, { signal, output: at('p.bg') })).toEqual([]);
    const small = scaled((x) => x * 0.04);
    expect(await warningsOf(nbp, { signal: first, control: small, output: at('p.bg') })).toEqual([]);
    const scores = { reference: small, target: small, output: at('pair'), peakMethod: 'neglog10p' };
    expect(await warningsOf(s3normPair, scores)).toEqual([]);
  });
});

describe('the advice where tracks have no common peaks', () => {
  const other = [1, ...simulateCounts(3).slice(0, -1)];
  const second = writeTrack(folder, 'second.bg', other);
  const counts = [COUNTS, other].map((column, i) => writeMatrix(folder, `m${i}.txt`, { K4: column }));

  it.each([
    [
      's3norm',
      s3norm,
      { fileList: writeList(folder, 'two.txt', ['first.bg\t1', 'second.bg']), outdir: at('two') },
      false,
    ],
    ['s3norm-pair', s3normPair, { reference: first, target: second, output: at('two') }, true],
    ['normalizecounts', normalizeCounts, { counts, method: 's3norm' }, true],
  ])('works in %s', async (_, step, options, crossMarkHelps) => {
    const { message } = await warningsOf(step, options).catch((error) => error);
    expect(message).toContain('no common peaks');
    expect(message.includes('--cross-mark T')).toBe(crossMarkHelps);
    await warningsOf(step, {
      ...options,
      minPeakShare: Number(/--min-peak-share (0\.\d+)/.exec(message)[1]),
    });
    if (crossMarkHelps) await warningsOf(step, { ...options, crossMark: true });
  });
});

it('takes the two spellings of an accent for one mark, and warns of a code page', async () => {
  const counts = ['g\u00e8ne', 'ge\u0300ne'].map((mark, i) =>
    writeMatrix(folder, `accent${i}.txt`, { [mark]: COUNTS }),
  );
  expect(await warningsOf(normalizeCounts, { counts })).toEqual([]);
  writeFileSync(counts[1], readFileSync(counts[0], 'utf8'), 'latin1');
  expect(await warningsOf(normalizeCounts, { counts })).toEqual([
    expect.stringMatching(/accent1.txt:1: .*"gène"/),
  ]);
});
