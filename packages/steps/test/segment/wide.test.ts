import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readLines } from '../../../../scripts/common/rows.ts';
import { readSegments, statesByBin } from '../../../../scripts/measures/segments.ts';
import { BIN } from '../../../../scripts/simulate/genome.ts';
import { sampleNames, simulateStacked } from '../../../../scripts/simulate/stacked.ts';
import { epicsegOk, readRows, readText, scratch } from '../../../core/test/support/index.ts';
import { writeLines } from '../../../report/test/support.ts';
import { modelIn } from './support.ts';

function segment(folder, samples, ...flags) {
  const matrices = sampleNames(samples).flatMap((name) => ['-c', `${name}:${name}.txt`]);
  epicsegOk(folder, 'segment', '--stacked', ...matrices, '-r', 'regions.bed', '--noreport', ...flags);
}

function tally(labels) {
  const counts = new Map();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  return counts;
}

describe('a model of many columns', () => {
  it('finds the states that only one sample has, and spends none on a single locus', async () => {
    const folder = scratch();
    simulateStacked(folder, { bins: 400_000, samples: 8, seed: 5 });
    segment(folder, 8, '-n', 50, '-o', 'out');
    const truth = readLines(join(folder, 'truth.txt'));
    const called = statesByBin(readSegments(join(folder, 'out', 'segmentation.bed')), BIN);
    const [ofTruth, ofCalled] = [tally(truth), tally(called)];
    const found = [...tally(truth.map((state, bin) => `${state} ${called[bin]}`))].filter(([pair, both]) => {
      const [state, call] = pair.split(' ');
      return (2 * both) / (ofTruth.get(state) + ofCalled.get(call)) > 0.8;
    });
    expect(ofTruth.size).toBe(50);
    expect(found.length).toBeGreaterThanOrEqual(48);
    expect(Math.min(...ofCalled.values())).toBeGreaterThan(60);
    // All columns share a bias that lasts for some bins, which their total shows far more than any one.
    const { evidence } = await modelIn(join(folder, 'out'));
    expect(evidence.total).toBeLessThan(0.6);
  });

  it('is the same on any threads, with few bins, an empty column and a control', () => {
    const folder = scratch();
    simulateStacked(folder, { bins: 600, samples: 6, control: 2 });
    const emptied = readRows(folder, 's01.txt').map((row, i) => (i > 0 ? ['0', ...row.slice(1)] : row));
    writeLines(join(folder, 's01.txt'), emptied);
    for (const threads of [1, 2])
      segment(folder, 6, '-n', 20, '--control', 'Input', '--nthreads', threads, '-o', `on${threads}`);
    expect(readText(folder, 'on1', 'model.txt')).not.toMatch(/NaN|Infinity/);
    expect(readText(folder, 'on1', 'model.txt')).toBe(readText(folder, 'on2', 'model.txt'));
  });
});
