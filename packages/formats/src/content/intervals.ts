// Which of the many things that are written as chromosome, start and end a file holds.
import { plural } from '@epicseg/core';
import { toCoordinate, type IntervalRow } from '@epicseg/io';
import type { Content } from './content.ts';
import { otherContent } from './not-reads.ts';
import { ENOUGH_ROWS, LONGEST_FRAGMENT, NAME, Sample, SCORE, STRAND } from './sample.ts';

/** With a sample's prefix or suffix, perhaps. A read's name may hold an index too, but has colons. */
const BARCODE = /^[^:]*[ACGTN]{8,}[^:]*$/;
const CELL_RANGER_BARCODE = /^[^:]*[ACGTN]{8,}-\d+[^:]*$/;
const CELL_RANGER_COMMENT = /^# (id|pipeline_name)=/;
/** 151 cycles, and a small deletion. */
const LONGEST_COMMON_READ = 155;
const LONGEST_SHORT_READ = 320;
/** Where chance gives this many overlaps, one library in 160,000 has none. */
const MANY_OVERLAPS = 12;
/** Peak callers report nothing narrower, and every library has shorter fragments. */
const NARROWEST_PEAK = 150;

function isBedpe(sample: Sample): boolean {
  const chroms = new Set(sample.rows.map(({ chrom }) => chrom));
  const mates = sample.rows.filter(({ fields: [, , , chrom, start = '', end = ''] }) =>
    chrom === '.' ? start === '-1' && end === '-1' : toCoordinate(end) > toCoordinate(start),
  );
  const hasStrands = sample.matches(8, /^[-+.]$/) && sample.matches(9, /^[-+.]$/);
  const known = mates.filter(({ fields }) => hasStrands || fields[NAME] === '.' || chroms.has(fields[NAME]));
  return 2 * known.length > sample.rows.length && sample.geometry.width(0.9) > 3;
}

/** Reads pile up at the length that was sequenced. Fragments spread, and pass it. */
function hasFragmentLengths(sample: Sample): boolean {
  const { commonest, width } = sample.geometry;
  const { length } = sample.rows;
  if (sample.matches(NAME, /\/[12]$/) || width(0.5) > LONGEST_FRAGMENT) return false;
  if (width(0.9) > LONGEST_SHORT_READ && 2 * commonest <= length) return true;
  // tagAlign has the same N, with a score of 1000.
  const isChromap = sample.most(({ fields }) => fields[NAME] === 'N' && Number(fields[SCORE]) <= 255);
  const isSpread = commonest <= Math.max(length / 10, 1) && length >= (isChromap ? 2 : ENOUGH_ROWS);
  return isSpread && width(0.95) > (isChromap ? 100 : LONGEST_COMMON_READ);
}

/** Nothing but where they lie tells these from peaks. */
function plainFragments(sample: Sample, hasMapq: boolean): Content {
  const { width, commonest, neighbours, overlapping, inStep, overlapsByChance } = sample.geometry;
  const { length } = sample.rows;
  const fragments = { kind: 'fragments', format: 'BED', hasMapq } as const;
  const isFew = length < ENOUGH_ROWS;
  if (overlapping === 0 && width(0.5) > (isFew ? 10 : 1) * LONGEST_FRAGMENT)
    return { kind: 'regions', format: 'long intervals, of which none overlaps another' };
  if (isFew) return fragments;
  if (width(0.5) > 10 * LONGEST_FRAGMENT)
    return {
      ...fragments,
      doubt:
        'Its intervals are far longer than those of a library. Check that they are not genes or regions.',
    };
  if (overlapping === 0 && overlapsByChance > MANY_OVERLAPS && 2 * inStep < neighbours) {
    if (width(0.01) >= NARROWEST_PEAK)
      return { kind: 'peaks', format: 'intervals of which none overlaps another' };
    return {
      ...fragments,
      doubt:
        'None of its first intervals overlaps another, as fragments would. Check that they are not peaks.',
    };
  }
  const isOneLength = commonest > 0.9 * length && width(0.5) >= 20 && width(0.5) <= 101;
  if (!isOneLength) return fragments;
  const fault = `Its intervals have ${plural(width(0.5), 'base')}, like reads, but no strand to shift them along, so each counts at its middle.`;
  return { ...fragments, doubt: `${fault} Give the strand in column 6.` };
}

export function intervalContent(rows: readonly IntervalRow[], comments: readonly string[]): Content {
  const sample = new Sample(rows);
  if (isBedpe(sample)) {
    const isBinned = sample.most(({ start, end }) => start % 1000 === 0 && end % 1000 === 0);
    return isBinned ? { kind: 'contacts', format: 'BEDPE of bins' } : { kind: 'mates', format: 'BEDPE' };
  }
  const cells = { kind: 'fragments', format: 'fragments.tsv', hasMapq: false } as const;
  if (sample.matches(NAME, CELL_RANGER_BARCODE)) return cells;
  const other = otherContent(sample);
  if (other) return other;
  if (comments.some((text) => CELL_RANGER_COMMENT.test(text))) return cells;

  const hasBarcodes = sample.matches(NAME, BARCODE);
  const strand = [STRAND, NAME, SCORE].find((column) =>
    rows.some(({ fields }) => /^[-+]$/.test(fields[column] ?? '')),
  );
  if (strand === undefined) {
    if (hasBarcodes) return cells;
    // A sixth column that is no strand is for the reader to refuse.
    const isBed6 = sample.matches(STRAND, /^[.*]$/);
    if (isBed6 || sample.columns <= STRAND || sample.hasNumbers(NAME)) return plainFragments(sample, isBed6);
  } else if (hasFragmentLengths(sample)) {
    return hasBarcodes ? cells : plainFragments(sample, strand === STRAND);
  }
  return { kind: 'reads', format: 'BED', strand: strand ?? STRAND };
}
