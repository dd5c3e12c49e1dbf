// What is written as intervals, and is not reads.
import type { OtherContent } from './content.ts';
import {
  BLOCK_SIZES,
  BLOCKS,
  COLOR,
  ENOUGH_ROWS,
  isNumber,
  LONGEST_FRAGMENT,
  NAME,
  SCORE,
  STRAND,
  THICK_END,
  THICK_START,
  type Sample,
} from './sample.ts';

const GENE_ID =
  /^(ENS[A-Z]*[GT]\d{6}|[NX][MR]_\d|uc\d{3}[a-z]{3}|FB(gn|tr)\d|WBGene\d|AT[1-5]G\d{5}|Y[A-P][LR]\d{3}[WC])/;
/** Of Nanopore, PacBio and the archives. */
const LONG_READ_NAME = /^([\da-f]{8}-[\da-f]{4}-|m\d+\w*\/\d+|[SED]RR\d+\.|read)/i;

function methylation(sample: Sample): OtherContent | undefined {
  if (sample.geometry.width(0.9) > 3) return undefined;
  const kind = 'methylation';
  if (sample.columns === 6 && sample.hasNumbers(NAME)) return { kind, format: 'Bismark coverage' };
  if (
    sample.matches(BLOCKS, /^\d+ [\d.]+/) ||
    (sample.matches(COLOR, /,|^0$/) && sample.hasNumbers(BLOCKS, 11))
  )
    return { kind, format: 'bedMethyl' };
  const isCalled = sample.matches(NAME, /^(CG|CpG|CH[GH]|5?h?mC)\b|^'?\d+\/([03-9]|\d\d+)'?$/);
  return isCalled ? { kind, format: 'BED' } : undefined;
}

/** From BED7 on, the seventh column is a position within the interval. */
function hasThickPart(sample: Sample): boolean {
  return sample.most(({ fields, start, end }) =>
    [THICK_START, THICK_END].every(
      (i) => /^\d+$/.test(fields[i] ?? '') && +fields[i] >= start && +fields[i] <= end,
    ),
  );
}

function peaks(sample: Sample): OtherContent | undefined {
  const { columns } = sample;
  const kind = 'peaks';
  if (sample.matches(STRAND, /^\S+:\d+-\d+$/) && sample.hasNumbers(NAME, STRAND))
    return { kind, format: 'SEACR' };
  if (sample.matches(STRAND, /^[-+.*]$/)) {
    if (columns === 15 && sample.hasNumbers(12)) return { kind, format: 'gappedPeak' };
    if (sample.hasNumbers(THICK_START, BLOCKS) && !hasThickPart(sample))
      return { kind, format: columns === 9 ? 'broadPeak' : 'narrowPeak' };
  }
  const isNamed = sample.matches(NAME, /(^|[^a-z])(peak|summit)s?[_.-]?\d+[a-z]?$/i);
  return isNamed ? { kind, format: 'by the names in column 4' } : undefined;
}

function genes(sample: Sample): OtherContent | undefined {
  const kind = 'genes';
  const isLong = sample.geometry.width(0.5) > LONGEST_FRAGMENT && !sample.matches(NAME, LONG_READ_NAME);
  if (sample.columns >= 12 && sample.matches(BLOCK_SIZES, /^\d[\d,]*$/) && hasThickPart(sample)) {
    // `bedtools bamtobed -bed12` writes reads, which are thick from end to end.
    const isCoding = sample.rows.some(
      ({ fields, start, end }) => +fields[THICK_START] > start || +fields[THICK_END] < end,
    );
    if (isCoding || isLong) return { kind, format: 'BED12' };
  }
  const isStranded = [NAME, SCORE, STRAND].some((column) => sample.matches(column, /^[-+]$/));
  if (sample.matches(NAME, GENE_ID)) return { kind, format: 'by the names in column 4' };
  return isStranded && isLong ? { kind, format: 'or other long features with a strand' } : undefined;
}

/** Bins, sliding windows and segments: each follows from the one before. */
function isTiled({ geometry, rows, columns }: Sample): boolean {
  const { neighbours, touching, overlapping, inStep, commonest, width } = geometry;
  if (neighbours < ENOUGH_ROWS) return false;
  const isSliding = Math.min(inStep, overlapping, commonest) > 0.9 * rows.length && width(0.5) % 50 === 0;
  // Single bases touch by chance, where reads are dense.
  return (2 * touching > neighbours && (overlapping === 0 || width(0.5) > 2)) || (isSliding && columns > 3);
}

/** Fragments too may carry numbers: their length, a serial number, a quality or a count. */
function numbersAreValues(sample: Sample): boolean {
  const { rows, geometry } = sample;
  if (isTiled(sample)) return true;
  if (rows.some(({ fields }) => isNumber(fields[NAME]) && !/^\d+$/.test(fields[NAME]))) return true;
  const isLength = rows.every(({ fields, start, end }) => +fields[NAME] === end - start);
  const isSerial =
    rows.length >= ENOUGH_ROWS && rows.every(({ fields }, i) => +fields[NAME] === +rows[0].fields[NAME] + i);
  return !isLength && !isSerial && 100 * geometry.overlapping <= geometry.neighbours;
}

function values(sample: Sample): OtherContent | undefined {
  const { columns } = sample;
  if (sample.hasNumbers(NAME) && numbersAreValues(sample))
    return columns === 4
      ? { kind: 'signal', format: 'bedGraph' }
      : { kind: 'counts', format: 'numbers by interval' };
  if ([NAME, SCORE, STRAND].some((column) => sample.matches(column, /^[-+]$/))) return undefined;
  if (columns >= 9 && hasThickPart(sample) && sample.geometry.overlapping === 0)
    return { kind: 'regions', format: 'BED with colours' };
  if (!isTiled(sample)) return undefined;
  const isValue = (column: number): boolean =>
    sample.hasNumbers(column, column + 1) &&
    new Set(sample.rows.map(({ fields }) => fields[column])).size > 1;
  return isValue(SCORE) || (isValue(columns - 1) && columns > SCORE)
    ? { kind: 'signal', format: 'a value for each window' }
    : { kind: 'regions', format: 'windows or segments, each starting where the last ends' };
}

/** Those that their columns give away. */
export function otherContent(sample: Sample): OtherContent | undefined {
  return methylation(sample) ?? peaks(sample) ?? genes(sample) ?? values(sample);
}
