// Against the results of the original S3norm on its own example.
import { join } from 'node:path';
import { expect, it } from 'vitest';
import {
  data,
  describeWith,
  epicsegOk,
  readRows,
  readText,
  scratch,
} from '../../../core/test/support/index.ts';
import { countOff } from './support.ts';

const example = (name) => data('s3norm', name);
const expected = (name) => readRows(example('expected'), name);
const valuesOf = (...path) => readRows(...path).map((row) => Number(row[3]));
const sorted = (sample) => example(`${sample}.sorted.bedgraph.gz`);

function expectFactors(path, wanted, tolerance) {
  const [header, row] = readRows(path);
  expect(header).toEqual(['Mean_ratio', 'S3norm_B', 'S3norm_A']);
  expect(countOff(row, wanted.map(Number), tolerance), `${path}: ${row} against ${wanted}`).toBe(0);
}

describeWith(['data'], "S3norm's example", () => {
  it('has the factors of every option set', () => {
    const folder = scratch();
    const rows = expected('pair_factors.tsv').slice(1);
    expect(rows.length).toBe(10);
    for (const [options, meanRatio, b, a, root] of rows) {
      const flags = options.split(' ').map((word) => (word.endsWith('.gz') ? example(word) : word));
      const { stderr } = epicsegOk(
        folder,
        's3norm-pair',
        '-r',
        sorted('sig3'),
        '-t',
        sorted('sig1'),
        '-o',
        'out',
        ...flags,
      );
      expectFactors(join(folder, 'out.info.txt'), [meanRatio, b, a], 1e-6);
      expect(stderr.match(/^warning.*/gm) ?? [], options).toEqual(
        root === 'capped' ? [] : [expect.stringContaining('without that cap')],
      );
    }
  });

  it("gives the same for the unsorted track, with the manual's flags spelt out", () => {
    const folder = scratch();
    const defaults = '-m non0mean -i 2.0 -f 0.05 -l 0.001 -a 100000 -b 0 -p z -k 0 -g 0 -c F'.split(' ');
    epicsegOk(folder, 's3norm-pair', '-r', sorted('sig3'), '-t', sorted('sig1'), '-o', 'a');
    epicsegOk(
      folder,
      's3norm-pair',
      '-r',
      sorted('sig3'),
      '-t',
      example('sig1.UNsorted.bedgraph.gz'),
      '-o',
      'b',
      ...defaults,
    );
    expect(readText(folder, 'b.s3norm.bedgraph') === readText(folder, 'a.s3norm.bedgraph')).toBe(true);
  });

  it('has the -log10 p', () => {
    const folder = scratch();
    epicsegOk(folder, 'nbp', sorted('sig2'), sorted('sig2.ctrl'), 'p.bedgraph');
    const places = (text) => text.replace(/\t[^\t\n]*$/gm, '');
    expect(places(readText(folder, 'p.bedgraph')) === places(readText(sorted('sig2')))).toBe(true);
    expect(
      countOff(valuesOf(folder, 'p.bedgraph'), expected('nbp_sig2.values.txt.gz').map(Number), 1e-6, 1e-9),
    ).toBe(0);
  });

  it.each(['max1', 'median1', 'mean', 'median'])('has the pipeline with the reference %s', (rule) => {
    const folder = scratch();
    epicsegOk(
      folder,
      's3norm',
      '-s',
      'src/',
      '-t',
      example('file_list.txt'),
      ...(rule === 'max1' ? [] : ['-r', rule]),
    );
    const rows = expected('pipeline_factors.tsv').filter(([reference]) => reference === rule);
    expect(rows.length).toBe(6);
    for (const [, stage, sample, ...factors] of rows) {
      const name = `${sample}.sorted.bedgraph${stage === 'NBP' ? '.NBP' : ''}.info.txt`;
      expectFactors(join(folder, `S3norm_${stage}_bedgraph`, name), factors, 1e-4);
    }
    if (rule !== 'max1' && rule !== 'median') return;
    const [header, ...bins] = expected(`pipeline_${rule}.values.tsv.gz`);
    header.forEach((column, i) => {
      const name = `sig${column.at(-1)}.sorted.bedgraph`;
      const path = {
        rc: `S3norm_rc_bedgraph/${name}.s3norm.bedgraph`,
        nbp: `NBP_bedgraph/${name}.s3norm.NB.neglog10p.bedgraph`,
        s3nbp: `S3norm_NBP_bedgraph/${name}.NBP.s3norm.bedgraph`,
      }[column.slice(0, -1)];
      const off = countOff(
        valuesOf(folder, path),
        bins.map((row) => Number(row[i])),
        1e-4,
      );
      expect(off / bins.length, column).toBeLessThanOrEqual(1e-4);
    });
  });
});
