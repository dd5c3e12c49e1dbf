import { binRegions, plural, range, sum, UserError, type Bins, type Region } from '@epicseg/core';

type FittedRegion = Region & { readonly isWholeChromosome?: boolean };

const USUAL_BIN_SIZE = 200;
/** How far from the mean width of a row to look for a bin size that explains the rows. */
const SEARCH = 50;

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}

/** What getcounts makes of regions that are no whole number of bins. */
export function refine(regions: readonly Region[], binSize: number): Region[] {
  return regions
    .map(({ chrom, start, end }) => ({
      chrom,
      start: Math.ceil(start / binSize) * binSize,
      end: end - (end % binSize),
    }))
    .filter(({ start, end }) => end > start);
}

function totalWidth(regions: readonly Region[]): number {
  return sum(regions.map(({ start, end }) => end - start));
}

/** Bin sizes at which the refined regions have exactly `rows` bins; round ones first. */
function refinedSizes(regions: readonly Region[], rows: number): number[] {
  const mean = Math.floor(totalWidth(regions) / rows);
  const refinedRows = (size: number): number =>
    regions.reduce(
      (total, { start, end }) => total + Math.max(Math.floor(end / size) - Math.ceil(start / size), 0),
      0,
    );
  return range(Math.min(SEARCH, mean))
    .map((less) => mean - less)
    .filter((size) => refinedRows(size) === rows)
    .sort((a, b) => greatestDivisor(b, 1000) - greatestDivisor(a, 1000));
}

function whatWouldFit(regions: readonly Region[], rows: number): string {
  const total = totalWidth(regions);
  const divisor = regions.reduce((common, { start, end }) => greatestDivisor(end - start, common), 0);
  const distance = (size: number): number => Math.abs(total / size - rows);
  const exact = range(Math.floor(Math.sqrt(divisor)))
    .flatMap((i) => (divisor % (i + 1) === 0 ? [i + 1, divisor / (i + 1)] : []))
    .filter((size) => size >= 10)
    .sort((a, b) => distance(a) - distance(b));
  const sizes = new Set([...exact.slice(0, 1), USUAL_BIN_SIZE]);
  const fits = [...sizes].map((size) => {
    const [width, how] =
      divisor % size === 0 ? [total, ''] : [totalWidth(refine(regions, size)), ', once refined'];
    return `${plural(width / size, 'row')} in bins of ${size}${how}`;
  });
  return `They hold ${fits.join(', or ')}. Use the regions that the matrix was counted on, and check that it is whole.`;
}

/** The bins of a matrix with `rows` rows on these regions: the bin size is their width over the rows. */
export function fitBins(
  regions: readonly FittedRegion[],
  rows: number,
  { regionsPath, countsPath }: { readonly regionsPath: string; readonly countsPath: string },
): Bins {
  const binSize = totalWidth(regions) / rows;
  if (Number.isInteger(binSize) && regions.every(({ start, end }) => (end - start) % binSize === 0)) {
    return binRegions(regions, binSize);
  }
  const refined = refinedSizes(regions, rows);
  // An odd size is more likely chance, in a matrix that was cut short.
  const isRound = refined[0] % 5 === 0;
  if (refined.length === 1 && isRound && regions.every((region) => region.isWholeChromosome)) {
    return binRegions(refine(regions, refined[0]), refined[0]);
  }
  const remedy = isRound
    ? `They would fit once refined to bins of ${refined[0]}: use the _regions.bed file that getcounts wrote beside the matrix.`
    : whatWouldFit(regions, rows);
  const fault = `its ${plural(rows, 'row does', 'rows do')} not fit the regions of ${regionsPath}, which cover ${plural(totalWidth(regions), 'base')}.`;
  throw new UserError(`${fault} ${remedy}`, { file: countsPath });
}
