import { AnnotationTally, StateTally, toTrack } from '@epicseg/annotate';
import { SILENT } from '@epicseg/core';
import { readSegmentation } from '@epicseg/formats';
import { readAnnotation } from '@epicseg/formats/annotations';
import { describe, expect, it } from 'vitest';
import { featuresOf, trackOf } from '../../annotate/test/support.ts';
import { data, describeWith, readRows, readText } from '../../core/test/support/index.ts';
import { fitAnnotation } from '../src/fit-annotation.ts';

describeWith(['data'], "EpiCSeg's segmentation of chr21", () => {
  const expected = (name) => data('chr21/expected/segment5', name);
  const track = async () => toTrack((await readSegmentation(expected('segmentation.bed'))).segmentation);

  it('has its shares', async () => {
    const shares = readRows(expected('table.txt')).map(([share]) => expect.closeTo(Number(share), 12));
    expect(new StateTally(5).add(await track())).toEqual(shares);
  });

  it('has its profile around genes, exactly', async () => {
    const tally = new AnnotationTally(await readAnnotation(data('chr21/genes.bed'), SILENT), 5, 200);
    tally.add(await track());
    const { width, flank, counts } = tally.result().profile;
    const [offsets, ...rows] = readText(expected('annot_genes.txt.gz'))
      .trim()
      .split('\n')
      .map((line) => line.split(/\s/).map(Number));
    expect([1 - flank, width + flank]).toEqual([offsets[0], offsets.at(-1)]);
    expect(counts.map((row) => [...row])).toEqual(rows);
  });
});

describe('an annotation', () => {
  function fit(rows) {
    const told = [];
    const progress = {
      note: (text) => told.push(`note ${text}`),
      warn: (text) => told.push(`warning ${text}`),
    };
    const { chroms } = fitAnnotation(
      { path: 'a.bed', features: featuresOf(rows) },
      trackOf([['chr1', 100, 200, 0]]),
      progress,
    );
    return { chroms, told };
  }

  it('that fits is passed in silence', () => {
    expect(fit([['chr1', 199, 300], ['chr9', 0, 5]])).toEqual({ chroms: ['chr1', 'chr9'], told: [] }); // prettier-ignore
  });

  it('has 1 matched with chr1, with a note', () => {
    expect(fit([['1', 150, 160]])).toEqual({
      chroms: ['chr1'],
      told: [expect.stringMatching(/^note a.bed: matched "1"/)],
    });
  });

  it.each([
    [[], /no feature/],
    [[['chr1', 200, 300]], /overlaps the segmentation. Check that both are on one assembly/],
    [[['NC_000001.11', 150, 160]], /"NC_000001.11" where the segmentation has "chr1"/],
  ])('that overlaps nothing is reported: %j', (rows, message) => {
    expect(fit(rows).told).toEqual([
      expect.stringMatching(new RegExp(`^warning a.bed: .*${message.source}`)),
    ]);
  });
});
