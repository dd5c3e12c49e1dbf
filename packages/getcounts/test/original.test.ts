import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { data, describeWith, epicsegOk, readRows, readText, scratch } from '../../core/test/support/index.ts';

function getcounts(set, regions, marks, ...flags) {
  const out = scratch();
  const files = marks.flatMap((mark) => {
    const [label, bam = label] = mark.split('=');
    return ['-m', `${label}:${data(set, `${bam}.bam`)}`];
  });
  epicsegOk(out, 'getcounts', '-r', data(set, regions), ...files, ...flags);
  return out;
}

describeWith(['data'], "getcounts against EpiCSeg's results on chr21", () => {
  const MARKS = ['H3K4me3', 'H3K36me3', 'H3K9me3'];
  const chr21 = (...args) => getcounts('chr21', 'contigs.bed', ...args);
  const expected = (name) => data('chr21', 'expected', name);

  it.each([
    ['counts.txt', MARKS, []],
    ['mapq_shift.txt', MARKS, ['--mapq', 30, '-s', 0, '-s', 120, '-s', -40]],
    ['swapped.txt', ['H3K4me3=H3K36me3', 'H3K36me3=H3K9me3', 'H3K9me3=H3K4me3'], ['-n', 3]],
  ])('gives %s byte for byte', (name, marks, flags) => {
    const out = chr21(marks, ...flags);
    expect(readText(out, 'counts.txt')).toBe(readText(expected(name)));
    expect(readRows(out, 'counts_regions.bed')).toEqual(readRows(data('chr21', 'contigs.bed')));
    expect(existsSync(join(out, 'counts_refined_regions.bed'))).toBe(false);
  });

  it('refines the regions for bins of 220', () => {
    const out = chr21(MARKS, '-b', 220, '-t', 'bin220.txt');
    for (const name of ['bin220.txt', 'bin220_refined_regions.bed'])
      expect(readText(out, name)).toBe(readText(expected(name)));
    expect(readText(out, 'bin220_regions.bed')).toBe(readText(out, 'bin220_refined_regions.bed'));
  });

  it('merges replicates alike, up to the order of ties', () => {
    const [header, ...ours] = readRows(chr21(['H3K4me3', 'H3K36me3', 'H3K36me3=H3K9me3']), 'counts.txt');
    const [expectedHeader, ...theirs] = readRows(expected('replicates.txt'));
    expect(header).toEqual(expectedHeader);
    expect(ours.map((row) => row[0])).toEqual(theirs.map((row) => row[0]));

    // Whatever the order of ties, a bin lies between the medians of its lowest and its highest possible ranks.
    const raw = readRows(expected('counts.txt')).slice(1);
    const sorted = [1, 2].map((mark) => raw.map((row) => Number(row[mark])).sort((a, b) => a - b));
    const reference = sorted[0].map((value, rank) => (value + sorted[1][rank]) >> 1);
    const [least, most] = [(ranks) => ranks, (ranks) => ranks.reverse()].map((order) =>
      sorted.map((values) => new Map(order(values.map((value, rank) => [value, reference[rank]]).reverse()))),
    );
    const median = (ends, row) => (ends[0].get(Number(row[1])) + ends[1].get(Number(row[2]))) >> 1;
    for (const rows of [ours, theirs]) {
      expect(
        raw.filter((row, bin) => !(rows[bin][1] >= median(least, row) && rows[bin][1] <= median(most, row))),
      ).toEqual([]);
    }
  });
});

describeWith(['data'], "getcounts against EpiCSeg's results on paired-end K562", () => {
  it.each([
    ['paired.txt', ['-p', 'TRUE']],
    ['paired.txt', ['-p', 'auto']],
    ['single.txt', []],
    ['mixed_mapq20.txt', ['-p', 'T', '-p', 'F', '-p', 'T', '--mapq', 20]],
  ])('gives %s byte for byte with %j', (name, flags) => {
    const out = getcounts(
      'k562-paired',
      'regions.bed',
      ['H3K4me3', 'H3K36me3', 'Input'],
      '--exclude-flags',
      0,
      ...flags,
    );
    expect(readText(out, 'counts.txt')).toBe(readText(data('k562-paired', 'expected', name)));
  });
});
