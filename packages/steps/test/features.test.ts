import { join } from 'node:path';
import { Random, range, sum } from '@epicseg/core';
import { beforeAll, describe, expect, it } from 'vitest';
import {
  describeWith,
  epicseg,
  epicsegOk,
  readRows,
  readText,
  runOk,
  scratch,
} from '../../core/test/support/index.ts';
import { simulateResult, writeLines } from '../../report/test/support.ts';

const SAMPLES = ['a', 'b'];

/** Unsorted and overlapping, on both strands; some pass a chromosome's end, lie on another, or start with a bin. */
function drawFeatures(count) {
  const random = new Random(5);
  return range(count).map((i) => {
    const unit = i % 2 ? 200 : 1;
    const start = unit * random.below(410_000 / unit);
    const end = start + unit * (1 + random.below(12_000 / unit));
    return [`chr${1 + random.below(3)}`, start, end, `family${random.below(4)}`, i, '+-.'[random.below(3)]];
  });
}

describeWith(['bedtools'], 'beside bedtools', () => {
  const folder = scratch();
  const features = drawFeatures(1500);
  const bedtools = (...words) =>
    runOk('bedtools', words, { cwd: folder })
      .stdout.trim()
      .split('\n')
      .map((line) => line.split('\t'));

  /** By feature: `[state, bases]` of each segment that it meets, from left to right. */
  function intersect(file, sample) {
    const met = features.map(() => []);
    const rows = bedtools('intersect', '-wo', '-a', file, '-b', `segmentation_${sample}.bed`);
    for (const row of rows.sort((a, b) => a[7] - b[7])) met[row[4]].push([row[9], Number(row.at(-1))]);
    return met;
  }

  beforeAll(() => {
    const segments = simulateResult(folder, { samples: SAMPLES });
    SAMPLES.forEach((name, s) =>
      writeLines(
        join(folder, `segmentation_${name}.bed`),
        segments[s].filter((_, i) => i % 9 !== 4),
      ),
    );
    writeLines(join(folder, 'features.bed'), features);
    writeLines(join(folder, 'labels'), ['L1', 'L2', 'L3', 'L4']);
    epicsegOk(folder, 'report', '-a', 'f:features.bed', '--split-annot', 'f', '-l', 'labels');
  });

  it('the table of features is the same', () => {
    const fivePrime = ([chrom, start, end, ...rest]) => [
      chrom,
      ...(rest[2] === '-' ? [end - 1, end] : [start, start + 1]),
      ...rest,
    ];
    writeLines(join(folder, 'starts.bed'), features.map(fivePrime));
    const named = (state) => (state ? [state, `L${state}`] : ['NA', 'NA']);
    let ties = 0;
    const expected = SAMPLES.flatMap((sample) => {
      const [bodies, starts] = ['features.bed', 'starts.bed'].map((file) => intersect(file, sample));
      return features.map((feature, i) => {
        const met = feature[5] === '-' ? bodies[i].toReversed() : bodies[i];
        const bases = range(4).map((k) => sum(met.map(([state, shared]) => (state - 1 === k ? shared : 0))));
        const [total, most] = [sum(bases), Math.max(...bases)];
        if (most > 0 && bases.indexOf(most) !== bases.lastIndexOf(most)) ties++;
        const main = met.find(([state]) => bases[state - 1] === most)?.[0];
        const shares = bases.map((shared) => (total ? Math.round(1e6 * (shared / total)) / 1e6 : 'NA'));
        return [
          ...feature.slice(0, 4),
          sample,
          ...named(main),
          ...named(starts[i][0]?.[0]),
          total,
          ...shares,
        ].map(String);
      });
    });
    expect(ties).toBeGreaterThan(5);
    const [header, ...rows] = readRows(folder, 'features_f.tsv.gz');
    expect(header.join(' ')).toBe(
      'chrom start end name sample main_state main_name start_state start_name segmented share_1 share_2 share_3 share_4',
    );
    expect(rows).toEqual(expected);
  });

  it('the enrichment of each name is the same', () => {
    const byState = (rows, bases) =>
      range(4).map((k) => sum(rows.filter((row) => row[3] - 1 === k).map(bases)));
    const all = byState(
      SAMPLES.flatMap((name) => readRows(folder, `segmentation_${name}.bed`)),
      (row) => row[2] - row[1],
    );
    const [, ...rows] = readRows(folder, 'overlap_f_by_name.txt');
    expect(rows).toHaveLength(4);
    for (const [name, ...numbers] of rows) {
      const own = features.filter((feature) => feature[3] === name);
      writeLines(
        join(folder, 'own.bed'),
        own.toSorted((a, b) => a[0].localeCompare(b[0]) || a[1] - b[1]),
      );
      writeLines(join(folder, 'merged.bed'), bedtools('merge', '-i', 'own.bed'));
      const met = SAMPLES.flatMap((sample) =>
        bedtools('intersect', '-a', `segmentation_${sample}.bed`, '-b', 'merged.bed'),
      );
      const shared = byState(met, (row) => row[2] - row[1]);
      const folds = shared.map((bases, k) => expect.closeTo(bases / all[k] / (sum(shared) / sum(all)), 10));
      expect(numbers.map(Number)).toEqual([own.length, sum(shared), ...folds]);
    }
    expect(readText(folder, 'report.html')).toContain('f by name');
  });
});

describe('features', () => {
  const folder = scratch();
  beforeAll(() => void simulateResult(folder));

  it("keep the file's chromosomes, and their names stay text", () => {
    writeLines(join(folder, 'odd.bed'), [['1', 0, 10, '=A1'], ['1', 5, 5, '5" end'], ['1', 0, 10, '.']]); // prettier-ignore
    epicsegOk(folder, 'report', '-a', 'odd:odd.bed');
    expect(
      readRows(folder, 'features_odd.tsv.gz')
        .slice(1)
        .map((row) => row.slice(0, 6).join(' ')),
    ).toEqual(["1 0 10 '=A1 NA 1", '1 5 6 "5"" end" NA 1', '1 0 10 NA NA 1']);
  });

  it.each([
    ['other', [['chr1', 0, 10, 'x']], /none has "other". Give one of "f"/],
    ['f', [['chr1', 0, 10]], /f.bed: no feature has a name/],
    ['f', range(100_001).map((i) => ['chr1', 0, 10, `peak${i}`]), /f.bed: there are over 100,000 names/],
  ])('cannot be split: case %#', (label, rows, message) => {
    writeLines(join(folder, 'f.bed'), rows);
    const { status, stderr } = epicseg(folder, 'report', '-a', 'f:f.bed', '--split-annot', label);
    expect(stderr).toMatch(message);
    expect(status).toBe(1);
  });
});
