import { describe, expect, it } from 'vitest';
import { suggestLabels } from '../src/index.ts';
import { modelOf } from './support.ts';

/** From rows of a share in percent, a name, and the mean counts. Columns beyond `marks` are dropped. */
function modelFrom(marks, states) {
  const total = states.reduce((sum, [share]) => sum + share, 0);
  return modelOf(
    marks,
    states.map(([, , means]) => means.slice(0, marks.length)),
    states.map(([share]) => share / total),
  );
}

function expectNames(marks, states) {
  const names = suggestLabels(modelFrom(marks, states)).map(({ name }) => name.replace(/ \d+$/, ''));
  expect(names).toEqual(states.map(([, name]) => name));
}

describe('calls of 0 and 1', () => {
  const marks = ['H3K4me3', 'H3K4me1', 'H3K27ac', 'H3K36me3', 'H3K27me3', 'WCE'];
  const states = [
    [2, 'Active promoter', [0.8, 0.3, 0.8, 0.1, 0.02, 0.02]],
    [1, 'Transcribed promoter flank', [0.5, 0.7, 0.5, 0.5, 0.06, 0.02]],
    [2, 'Genic enhancer', [0.02, 0.5, 0.1, 0.4, 0.005, 0.005]],
    [4, 'Enhancer', [0.02, 0.5, 0.05, 0.02, 0.01, 0.004]],
    [7, 'Transcribed', [0.001, 0.01, 0.005, 0.4, 0.002, 0.001]],
    [10, 'Polycomb', [0.001, 0.01, 0.001, 0.001, 0.3, 0.001]],
    [54, 'Quiescent', [0.001, 0.004, 0.001, 0.003, 0.003, 0.0002]],
    [20, 'Quiescent', [0.0001, 0.0002, 0.0001, 0.0002, 0.0003, 0.0001]],
  ];

  describe.each([
    ['with', marks],
    ['without', marks.slice(0, -1)],
  ])('%s a control', (_, columns) => {
    it('have no artifact or gap where the background is merely empty', () => {
      expectNames(columns, states);
    });

    it('have an artifact where marks that exclude each other are called together', () => {
      expectNames(columns, [...states, [0.2, 'Artifact', [0.6, 0.1, 0.7, 0.7, 0.6, 0.1]]]);
    });
  });

  it('have an artifact where the control is called as often as the marks', () => {
    expectNames(marks, [...states, [0.2, 'Artifact', [0.6, 0.2, 0.2, 0.5, 0.1, 0.5]]]);
  });

  it('give the counts behind a fold, and no fold for stray calls', () => {
    const evidence = suggestLabels(modelFrom(marks, states)).map((suggestion) => suggestion.evidence);
    expect(evidence[4]).toBe('H3K36me3 ≥40× (0.40 per bin) over background.');
    expect(evidence[6]).toBe('No mark stands out.');
  });
});

describe('sparse CUT&Tag', () => {
  const marks = ['H3K4me3', 'H3K36me3', 'H3K9me3', 'IgG'];
  const states = [
    [1, 'Active promoter', [60, 0.4, 0.4, 0.8]],
    [2, 'Weak promoter', [4, 0.03, 0.02, 0.01]],
    [10, 'Transcribed', [0.03, 4, 0.03, 0.06]],
    [8, 'Heterochromatin', [0.02, 0.03, 3, 0.01]],
    [79, 'Quiescent', [0.02, 0.03, 0.03, 0.01]],
  ];

  describe.each([
    ['with', marks],
    ['without', marks.slice(0, -1)],
  ])('%s a control', (_, columns) => {
    it('has a trace of every mark at promoters, which is no artifact', () => {
      expectNames(columns, states);
    });

    it.each([5, 20, 300])('has an artifact where each mark has %d reads', (reads) => {
      expectNames(columns, [...states, [0.1, 'Artifact', marks.map(() => reads)]]);
    });
  });

  it('does not take ZNF genes with a trace of H3K4me3 for an artifact', () => {
    const model = modelFrom(marks.slice(0, -1), [
      [1, '', [15, 0.03, 0.03]],
      [1, '', [0.3, 4, 4]],
      ...states.slice(2),
    ]);
    expect(suggestLabels(model)[1].name).toBe('ZNF genes and repeats');
  });

  it('takes a rise of every mark with the control for a gain in copy number', () => {
    expectNames(marks, [...states, [5, 'Quiescent', [0.06, 0.09, 0.09, 0.03]]]);
  });

  it('has gaps where the background has reads to lack', () => {
    expectNames(
      ['H3K4me3', 'H3K27me3'],
      [
        [1, 'Active promoter', [60, 0.3]],
        [89, 'Quiescent', [0.02, 0.4]],
        [10, 'No signal', [0.001, 0.004]],
      ],
    );
  });
});

describe('domains beside a bivalent promoter', () => {
  const marks = ['H3K4me3', 'H3K27me3'];
  const others = [
    [1, 'Active promoter', [90, 0.2]],
    [75, 'Quiescent', [0.02, 0.25]],
  ];

  it.each([30, 100])('are Polycomb though it has %d reads of H3K27me3', (reads) => {
    expectNames(marks, [...others, [1, 'Bivalent promoter', [25, reads]], [15, 'Polycomb', [0.05, 2]]]);
  });

  it('are weak beside a stronger domain', () => {
    expectNames(marks, [
      ...others,
      [1, 'Bivalent promoter', [25, 30]],
      [5, 'Polycomb', [0.05, 4]],
      [15, 'Weak Polycomb', [0.05, 0.8]],
    ]);
  });
});
