import { describe, expect, it } from 'vitest';
import { describeWith, runOk } from '../../core/test/support/index.ts';
import { fitBackground, scoreBins } from '../src/s3norm/background.ts';
import { distributionOf, encodeSignal } from '../src/s3norm/signal.ts';
import { normalTail, truncatedNegativeBinomialTail } from '../src/s3norm/tails.ts';

/** The rows of a data frame that R makes. */
const fromR = (frame) =>
  runOk('Rscript', [
    '--vanilla',
    '-e',
    `write.table(format({${frame}}, digits = 17), quote = F, row.names = F, col.names = F)`,
  ])
    .stdout.trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));

describeWith(['Rscript'], 'tail probabilities against R, down to 1e-300', () => {
  it('normal', () => {
    const rows = fromR('z = seq(-8, 37.25, 0.25); data.frame(z, pnorm(z, lower.tail = F))');
    expect(rows.at(-1)[1]).toBeLessThan(1e-300);
    for (const [z, p] of rows) expect(normalTail(z) / p).toBeCloseTo(1, 11);
  });

  it('negative binomial', () => {
    const rows = fromR(`
      g = expand.grid(k = unique(round(1.12 ^ (0:120))), s = c(1e-8, 1e-3, 0.1, 1, 7.5, 60, 2000), p = c(0.001, 0.02, 0.3, 0.9, 0.999))
      g$tail = pnbinom(g$k - 1, g$s, g$p, lower.tail = F) / pnbinom(0, g$s, g$p, lower.tail = F)
      g[g$tail > 1e-305, ]`);
    expect(rows.filter((row) => row[3] < 1e-295).length).toBeGreaterThan(3);
    const isOff = ([k, size, p, tail]) =>
      !(Math.abs(truncatedNegativeBinomialTail(k, size, p) / tail - 1) < 1e-6);
    expect(rows.filter(isOff)).toEqual([]);
  });
});

describe('-log10 p', () => {
  function score(values, controls = values.map(() => 1)) {
    const [signal, control] = [Float64Array.from(values), Float64Array.from(controls)];
    const background = fitBackground(distributionOf(encodeSignal(signal, new Uint32Array(values.length))));
    scoreBins({ background, meanControl: 1, signal, control });
    return [...control];
  }

  it.each([
    ['one value', [0, 3, 3, 3]],
    ['a variance equal to the mean', [0, 2, 6]],
    ['only ones', [0, 1, 1]],
    ['a huge value', [0, 1, 2, 1e15]],
  ])('is a number for a track with %s', (_, values) => {
    const scores = score(values);
    expect(scores.filter((x) => !(x >= 0 && x <= 323.1))).toEqual([]);
    expect(scores).toEqual(scores.toSorted((a, b) => a - b));
  });

  it('is 0 below 1, stops at 323, and falls as the control rises', () => {
    const noise = Array.from({ length: 1000 }, (_, bin) => bin % 5);
    const [below, huge, overLow, overHigh] = score(
      [0.99, 1e6, 12, 12, ...noise],
      [1, 1, 0, 3, ...noise.map(() => 1)],
    );
    expect([below, Math.round(huge)]).toEqual([0, 323]);
    expect(overLow).toBeGreaterThan(overHigh);
  });

  it('refuses a track that never reaches 1', () => {
    expect(() => score([0, 0.5, 0.9])).toThrow('no value reaches 1');
  });
});
