import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { Pool } from '@epicseg/core';
import { openReadFile } from '../src/alignments/index.ts';
import { bgzf, encodeBam } from '../../../scripts/fixtures/bam-writer.ts';
import { runOk, scratch } from '../../core/test/support/index.ts';
import { countMarks, settleRegions } from '../src/index.ts';

export const folder = scratch();
export const pool = new Pool(2);
afterAll(() => pool.close());

export const RULE = { pairedend: false, shift: 75, mapq: 0, excludeFlags: 4, maxFragment: 1000 };

export function write(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export const tsv = (rows) => rows.map((row) => `${row.join('\t')}\n`).join('');
export const writeBam = (name, chromosomes, reads, options) =>
  write(name, bgzf(encodeBam(chromosomes, reads), options));

/** Left alone, samtools looks for a CRAM's reference on the network. */
export function samtools(...args) {
  const nowhere = join(folder, 'no-references', '%s');
  return runOk('samtools', args, { env: { ...process.env, REF_PATH: nowhere, REF_CACHE: nowhere } }).stdout;
}

export function listen() {
  const [notes, warnings] = [[], []];
  const progress = { step() {}, note: (text) => notes.push(text), warn: (text) => warnings.push(text) };
  return { progress, notes, warnings };
}

/** Counts files as marks of their own, on workers that stay up between calls. `regions` is rows or a path. */
export async function count(paths, { regions, binsize = 200, blacklist, ...rule } = {}) {
  const { progress, notes, warnings } = listen();
  const files = await Promise.all([paths].flat().map((path) => openReadFile(path, progress)));
  const regionsPath = Array.isArray(regions) ? write('regions.bed', tsv(regions)) : regions;
  const { bins } = await settleRegions(files, { regions: regionsPath, binsize, blacklist }, progress);
  const marks = files.map((file, i) => ({ ...RULE, ...rule, label: `m${i}`, file, replicates: 'median' }));
  const { matrix, counts } = await countMarks(marks, bins, { pool, progress });
  const rows = bins.regions.map(({ chrom, start, end }) => [chrom, start, end]);
  return { ...counts[0], column: [...matrix.columns[0]], regions: rows, notes, warnings };
}

/** The rule as the docs state it, on the text of `samtools view`: [chromosome, position] of what counts. */
export function positionsOf(sam, options = {}) {
  const rule = { ...RULE, ...options };
  return sam.split('\n').flatMap((line) => {
    if (line === '') return [];
    const [, flags, chrom, pos, mapq, cigar, , , tlen] = line.split('\t', 9);
    if (chrom === '*' || pos === '0' || flags & rule.excludeFlags || Number(mapq) < rule.mapq) return [];
    if (rule.pairedend && ((flags & 66) !== 66 || Math.abs(tlen) > rule.maxFragment)) return [];
    const span = [...cigar.matchAll(/(\d+)[MDN=X]/g)].reduce((sum, [, length]) => sum + Number(length), 0);
    const last = pos - 1 + (flags & 4 ? 0 : Math.max(span - 1, 0));
    const shift = rule.pairedend ? Math.floor(Math.abs(tlen) / 2) : rule.shift;
    return [[chrom, flags & 16 ? last - shift : pos - 1 + shift]];
  });
}

export function binPositions(positions, regions, binsize) {
  return regions.flatMap(([chrom, start, end]) => {
    const bins = new Array((end - start) / binsize).fill(0);
    for (const [name, at] of positions) {
      if (name === chrom && at >= start && at < end) bins[Math.floor((at - start) / binsize)]++;
    }
    return bins;
  });
}

export const total = (column) => column.reduce((sum, value) => sum + value, 0);
