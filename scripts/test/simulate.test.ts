import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import {
  describeWith,
  judge,
  readRows,
  readText,
  ROOT,
  runOk,
  scratch,
  SHARED,
} from '../../packages/core/test/support/index.ts';
import { simulateCounts } from '../simulate/counts.ts';
import { indexAgainstTruth } from '../simulate/truth.ts';

const SIMULATE = ['--import', 'tsx', join(ROOT, 'scripts', 'simulate.ts')];

describeWith(['data'], 'the simulator gives the bytes that the reference results were measured on', () => {
  const programs = [SIMULATE, [join(SHARED, 'tools', 'simulate.mjs')]];

  it.each([
    ['counts', ['counts.txt', 'truth.txt', 'regions.bed']],
    ['bedgraphs', ['s1.bedgraph', 's2.bedgraph', 's3.ctrl.bedgraph', 'file_list.txt']],
  ])('%s', (kind, files) => {
    const [ours, theirs] = programs.map((program) => {
      const dir = scratch();
      runOk(process.execPath, [...program, kind, dir, 30_000, 3]);
      return files.map((file) => readText(dir, file));
    });
    expect(ours.map((text, i) => text === theirs[i])).toEqual(files.map(() => true));
  });

  it.each(['single', 'paired'])('sam, %s', (layout) => {
    const [ours, theirs] = programs.map(
      (program) => runOk(process.execPath, [...program, 'sam', 20_000, layout, 2]).stdout,
    );
    expect(ours === theirs).toBe(true);
  });
});

it('gains raise the marks and the control alike, and leave the truth as it was', () => {
  const [plain, gained] = [undefined, { share: 0.2, length: 500 }].map((gains) => {
    const dir = scratch();
    simulateCounts(dir, { bins: 50_000, readSeed: 1, control: 2, gains });
    const rows = readRows(dir, 'counts.txt').slice(1);
    const total = (column) => rows.reduce((sum, row) => sum + Number(row[column]), 0);
    return { truth: readText(dir, 'truth.txt'), mark: total(6), control: total(8) };
  });
  expect(gained.truth === plain.truth).toBe(true);
  // Four fifths at one copy and a fifth at three on average.
  expect(gained.control / plain.control).toBeCloseTo(1.4, 1);
  expect(gained.mark / plain.mark).toBeCloseTo(1.4, 0.7);
});

describeWith(['data'], "the benchmark's index against the truth", () => {
  it("is the independent scorer's", () => {
    const dir = scratch();
    simulateCounts(dir, { bins: 20_000 });
    const truth = readRows(dir, 'truth.txt').flat();
    // Every fourth bin is wrong, and states are merged in pairs.
    const rows = readRows(dir, 'regions.bed').flatMap(([chrom, , end]) =>
      truth
        .splice(0, end / 200)
        .map(
          (state, bin) => `${chrom}\t${200 * bin}\t${200 * (bin + 1)}\t${bin % 4 ? state >> 1 : bin % 7}\n`,
        ),
    );
    const bed = join(dir, 'called.bed');
    writeFileSync(bed, rows.join(''));
    expect(indexAgainstTruth(bed, dir).toFixed(4)).toBe(judge('truth', bed, dir).split(' ')[1]);
  });
});
