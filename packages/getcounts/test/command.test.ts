import { copyFileSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { UserError } from '@epicseg/core';
import { getCounts } from '../../steps/src/get-counts/index.ts';
import { epicseg, epicsegOk, readRows, readText, ROOT, scratch } from '../../core/test/support/index.ts';
import { listen } from './support.ts';

const fixture = (mark) => join(ROOT, 'fixtures', `${mark}.bam`);
const mark = (label, name = label) => ({ label, path: fixture(name) });
const flags = (...names) => names.flatMap((name) => ['-m', `${name}:${fixture(name)}`]);

describe('epicseg getcounts', () => {
  it('needs only the marks, and names what it wrote', () => {
    const out = scratch();
    const { stderr } = epicsegOk(out, 'getcounts', ...flags('H3K4me3', 'H3K36me3'));
    expect(stderr).toMatch(
      /left out "chrM", "chrUn_scaffold1"[^]*reads seen[^]*counts_regions.bed\n {2}counts.txt\n$/,
    );
    expect(readText(out, 'counts_regions.bed')).toBe('chr1\t0\t1200000\nchr2\t0\t800000\n');
    const [header, ...rows] = readRows(out, 'counts.txt');
    expect([header, rows.length]).toEqual([['H3K4me3', 'H3K36me3'], 10_000]);
    const [, start, end] = readRows(ROOT, 'fixtures', 'true_states.bed').find((row) => row[3] === 'promoter');
    expect(Math.max(...rows.slice(start / 200, end / 200).map((row) => row[0]))).toBeGreaterThan(15);
  });

  it('writes bedGraphs that stay in their folder, and is quiet if asked', () => {
    const out = scratch();
    copyFileSync(fixture('H3K4me3'), join(out, 'a:b.bam'));
    const { stderr } = epicsegOk(
      out,
      'getcounts',
      '-q',
      '-m',
      'K4:a:b.bam',
      '-m',
      `../up:${fixture('H3K9me3')}`,
      '--bedgraph',
      'tracks',
    );
    expect(stderr).toBe('');
    expect(readdirSync(join(out, 'tracks'))).toEqual([
      'K4.bedgraph',
      expect.stringMatching(/^_.*up.*\.bedgraph$/),
    ]);
    const track = readRows(out, 'tracks', 'K4.bedgraph');
    expect(track.map((row) => row[3])).toEqual(
      readRows(out, 'counts.txt')
        .slice(1)
        .map((row) => row[0]),
    );
    expect(track[6000].slice(0, 3)).toEqual(['chr2', '0', '200']);
  });

  it('sorts its bedGraphs, and leaves the matrix in the order of the regions', () => {
    const out = scratch();
    writeFileSync(join(out, 'r.bed'), 'chr2\t40000\t60000\nchr1\t0\t20000\nchr2\t0\t40000\n');
    epicsegOk(out, 'getcounts', ...flags('H3K36me3'), '-r', 'r.bed', '-b', 20_000, '--bedgraph', '.');
    const [, [late], [other], [first], [second]] = readRows(out, 'counts.txt');
    expect(new Set([late, other, first, second]).size).toBe(4);
    expect(readRows(out, 'H3K36me3.bedgraph')).toEqual([
      ['chr2', '0', '20000', first],
      ['chr2', '20000', '40000', second],
      ['chr2', '40000', '60000', late],
      ['chr1', '0', '20000', other],
    ]);
  });

  it.each([
    [['--index', '.'], /--index is given 1 time for 2 files/],
    [['--index', '.', '--index', fixture('H3K4me3')], /H3K4me3.bam: this is not the index of a BAM file/],
    [['--index', 'absent.dat', '--index', '.'], /absent.dat: cannot be read/],
  ])('refuses %j', (index, message) => {
    const { status, stderr } = epicseg(scratch(), 'getcounts', ...flags('H3K4me3', 'H3K9me3'), ...index);
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  });

  it('refuses a per-mark flag that does not fit the marks', () => {
    const { status, stderr } = epicseg(
      scratch(),
      'getcounts',
      ...flags('H3K4me3', 'H3K36me3', 'H3K9me3'),
      '-s',
      1,
      '-s',
      2,
    );
    expect([status, stderr]).toEqual([
      1,
      'epicseg: --shift is given 2 times for 3 files. Give it once, or once per --mark.\n',
    ]);
  });

  it('leaves earlier results whole when a file is corrupt', () => {
    const out = scratch();
    const bytes = readFileSync(fixture('H3K4me3'));
    bytes[bytes.length - 100] ^= 1;
    writeFileSync(join(out, 'bad.bam'), bytes);
    for (const name of ['counts.txt', 'counts_regions.bed']) writeFileSync(join(out, name), 'earlier');
    const { status, stderr } = epicseg(out, 'getcounts', '-q', ...flags('H3K9me3'), '-m', 'bad:bad.bam');
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /^epicseg: bad.bam: the file is corrupt: .* fails its checksum. Copy or make it again.\n$/,
    );
    expect(readdirSync(out).sort()).toEqual(['bad.bam', 'counts.txt', 'counts_regions.bed']);
    expect([readText(out, 'counts.txt'), readText(out, 'counts_regions.bed')]).toEqual([
      'earlier',
      'earlier',
    ]);
  });
});

describe('getCounts', () => {
  it('pools or merges each mark as asked, alike on any number of threads', async () => {
    const out = scratch();
    const pooled = [mark('sum', 'H3K4me3'), mark('sum', 'H3K9me3')].map((file) => ({
      ...file,
      replicates: 'sum',
    }));
    const marks = [
      mark('H3K4me3'),
      pooled[0],
      mark('H3K9me3'),
      pooled[1],
      mark('m', 'H3K4me3'),
      mark('m', 'H3K27ac'),
    ];
    const result = await getCounts({ marks, target: join(out, 'one.txt'), threads: 1 });
    await getCounts({ marks, target: join(out, 'three.txt'), threads: 3 });
    expect(readText(out, 'three.txt')).toBe(readText(out, 'one.txt'));
    expect(result).toMatchObject({
      marks: ['H3K4me3', 'sum', 'H3K9me3', 'm'],
      bins: 10_000,
      regions: join(out, 'one_regions.bed'),
    });
    const rows = readRows(result.counts)
      .slice(1)
      .map((row) => row.map(Number));
    expect(rows.map((row) => row[1])).toEqual(rows.map((row) => row[0] + row[2]));
    expect(result.reads[0].counted).toBe(rows.reduce((sum, row) => sum + row[0], 0));
  });

  it('warns of a file that is given twice, by any path', async () => {
    const out = scratch();
    const [link, copy] = [join(out, 'link.bam'), join(out, 'copy.dat')];
    symlinkSync(fixture('H3K4me3'), link);
    copyFileSync(fixture('H3K4me3'), copy);
    const warningsOf = async (second) => {
      const { progress, warnings } = listen();
      const marks = [mark('a', 'H3K4me3'), second];
      await getCounts({ marks, replicates: 'sum', target: join(out, 'c.txt'), progress });
      return warnings.join('|').replaceAll(fixture('H3K4me3'), 'F');
    };
    expect(await warningsOf(mark('a', 'H3K4me3'))).toBe(
      'F is given twice for "a", so its reads count twice. Give it once.',
    );
    expect(await warningsOf({ label: 'a', path: link })).toContain(`the second time as ${link}`);
    expect(await warningsOf({ label: 'b', path: copy })).toContain(
      `"a" and "b", the second time as its copy`,
    );
    expect(await warningsOf({ label: 'b', path: link, mapq: 1 })).toBe('');
  });

  it('keeps the refined regions in step with the matrix', async () => {
    const out = scratch();
    writeFileSync(join(out, 'r.bed'), 'chr1\t0\t1000\n');
    const options = { marks: [mark('H3K4me3')], regions: join(out, 'r.bed'), target: join(out, 'c.txt') };
    await getCounts({ ...options, binsize: 300 });
    expect(readText(out, 'c_refined_regions.bed')).toBe('chr1\t0\t900\n');
    await getCounts(options);
    expect(readText(out, 'c_refined_regions.bed')).toBe('chr1\t0\t1000\n');
  });

  it('warns when new regions replace those of another matrix with its stem', async () => {
    const out = scratch();
    const warningsOf = async (name, start) => {
      const { progress, warnings } = listen();
      writeFileSync(join(out, 'c.bed'), `chr1\t${start}\t${start + 100_000}\n`);
      await getCounts({
        marks: [mark('H3K4me3')],
        regions: join(out, 'c.bed'),
        target: join(out, name),
        progress,
      });
      return warnings;
    };
    expect([
      await warningsOf('c.txt', 0),
      await warningsOf('c.txt', 200),
      await warningsOf('c.rds', 200),
    ]).toEqual([[], [], []]);
    expect(await warningsOf('c.rds', 400)).toEqual([expect.stringMatching(/c\.txt shares .*c_regions\.bed/)]);
  });

  it('overwrites no input', async () => {
    const out = scratch();
    const [regions, path] = [join(out, 'c_regions.bed'), join(out, 'a.bam')];
    writeFileSync(regions, 'chr1\t0\t1000\tmine\n');
    copyFileSync(fixture('H3K4me3'), path);
    const options = { marks: [{ label: 'a', path }], regions, target: join(out, 'c.txt') };
    await getCounts(options);
    await expect(getCounts({ ...options, binsize: 300 })).rejects.toThrow(
      /c_regions.bed: this input would be overwritten/,
    );
    await expect(getCounts({ ...options, target: path })).rejects.toThrow(
      /a.bam: this input would be overwritten/,
    );
    expect(readText(regions)).toBe('chr1\t0\t1000\tmine\n');
  });

  it('finds an unwritable target before it opens a file', async () => {
    const target = join(scratch(), 'counts.txt');
    mkdirSync(target);
    await expect(getCounts({ marks: [mark('absent')], target })).rejects.toThrow(
      /counts.txt: cannot be written/,
    );
  });

  it.each([
    [{ marks: [] }, /at least one file/],
    [{ marks: [mark('absent')] }, /absent.bam: cannot be read: no such file/],
    [{ marks: [mark('a\tb')] }, /label must be text without tabs/],
    [{ marks: [{ ...mark('a'), replicates: 'sum' }, mark('a')] }, /both median and sum/],
    [{ binsize: 0 }, /binsize must be a whole number from 1/],
    [{ shift: 0.5 }, /shift must be a whole number/],
    [{ mapq: '30' }, /mapq must be a whole number from 0 to 255, not "30"/],
    [{ pairedend: 'TRUE' }, /pairedend must be true or false or "auto"/],
    [{ regions: 3 }, /regions must be a path/],
    [{ fasta: 'absent.fa' }, /absent.fa: cannot be read/],
  ])('refuses %j', async (options, message) => {
    const error = await getCounts({
      marks: [mark('H3K4me3')],
      target: join(scratch(), 'c.txt'),
      ...options,
    }).catch((e) => e);
    expect(error).toBeInstanceOf(UserError);
    expect(error.message).toMatch(message);
  });
});
