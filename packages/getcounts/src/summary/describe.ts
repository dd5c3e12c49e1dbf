// What was counted, and what in it deserves a second look.
import { plural, type Progress } from '@epicseg/core';
import { FLAG } from '../alignments/index.ts';
import type { FileCount } from '../counting/count-file.ts';
import type { DroppedReads } from '../counting/tally.ts';

const MANY_DUPLICATES = 0.2;
const MANY_LONG_FRAGMENTS = 0.1;

function percent(part: number, whole: number): string {
  return `${((100 * part) / whole).toFixed(1)}%`;
}

function describeMode({ rule, tally }: FileCount): string {
  if (tally.fragments === 0) return rule.pairedend ? 'paired-end' : `single-end, shift ${rule.shift}`;
  return tally.fragments === tally.seen
    ? 'fragments, at their midpoints'
    : `${plural(tally.fragments, 'unstranded interval')} at their midpoints`;
}

function describe(count: FileCount): string {
  const { path, rule, tally, isWhole } = count;
  const reasons: Record<keyof DroppedReads, string> = {
    unmapped: 'unmapped',
    excludedFlags: 'with excluded flags',
    lowMapq: `with MAPQ below ${rule.mapq}`,
    notProperPair: 'not properly paired',
    secondMate: 'second mates',
    longFragment: `in fragments over ${plural(rule.maxFragment, 'base')}`,
    outsideRegions: 'outside the regions',
  };
  const dropped = (Object.keys(reasons) as (keyof DroppedReads)[])
    .filter((reason) => tally.dropped[reason] > 0)
    .map((reason) => `${tally.dropped[reason].toLocaleString('en-US')} ${reasons[reason]}`);
  const seen = `${plural(tally.seen, 'read')} seen${isWhole ? '' : ' near the regions'}`;
  const counted = `${tally.counted.toLocaleString('en-US')} counted (${describeMode(count)})`;
  return `${path}: ${seen}, ${counted}${dropped.length > 0 ? `; dropped ${dropped.join(', ')}` : ''}.`;
}

const JOIN_MATES = 'Give the BAM file, or its pairs from `bedtools bamtobed -bedpe`.';

function emptyColumn({ path, format, rule, tally }: FileCount): string {
  if (!rule.pairedend || tally.seen === 0 || tally.fragments > 0) {
    return `no read of ${path} was counted. Check the regions and the filters.`;
  }
  const ofPairs =
    format === 'bed'
      ? JOIN_MATES
      : 'Check the regions, the filters, and that the aligner flagged proper pairs.';
  const remedy =
    tally.paired > 0
      ? ofPairs
      : `Its reads are single-end: use --pairedend FALSE or auto${format === 'bed' ? ', or cut a file of fragments to three columns' : ''}.`;
  return `paired-end mode counted nothing in ${path}. ${remedy}`;
}

function* warnings(count: FileCount): Generator<string> {
  const { path, rule, tally } = count;
  const { dropped } = tally;
  const usable = tally.seen - dropped.unmapped - dropped.excludedFlags;
  if (tally.counted === 0) yield emptyColumn(count);
  if (!rule.pairedend && 2 * (tally.paired - tally.fragments) > usable) {
    const remedy = count.format === 'bed' ? JOIN_MATES : 'Use --pairedend TRUE or auto.';
    yield `${path} is paired-end but was counted as single-end, so each fragment counts twice. ${remedy}`;
  }
  if (tally.duplicates > MANY_DUPLICATES * usable) {
    const share = percent(tally.duplicates, usable);
    yield `${share} of the reads of ${path} are flagged as duplicates, and they count. To drop them, use --exclude-flags ${rule.excludeFlags | FLAG.duplicate}.`;
  }
  const fragments = dropped.longFragment + dropped.outsideRegions + tally.counted;
  if (dropped.longFragment > MANY_LONG_FRAGMENTS * fragments) {
    const share = percent(dropped.longFragment, fragments);
    yield `${share} of the fragments of ${path} are over ${plural(rule.maxFragment, 'base')} and were dropped. To keep them, raise --max-fragment.`;
  }
  if (rule.mapq > 0 && usable > 0 && tally.withoutMapq === usable) {
    yield `${path} gives no mapping qualities, so --mapq dropped nothing.`;
  }
}

export function reportCount(count: FileCount, progress: Progress): void {
  progress.note(describe(count));
  for (const warning of warnings(count)) progress.warn(warning);
}
