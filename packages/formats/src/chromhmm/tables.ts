import { formatTsv } from '@epicseg/io';

type Matrix = readonly (readonly number[])[];

const STATE_HEADER = 'State (Emission order)';

const decimals = (value: number): string => value.toFixed(5);

const numberedRows = (matrix: Matrix): number[][] => matrix.map((row, state) => [state + 1, ...row]);

/** ChromHMM gives no row to a state that the segmentation lacks. */
function enrichmentRows(matrix: Matrix, shares: readonly number[]): (string | number)[][] {
  return matrix.flatMap((row, state) => (shares[state] > 0 ? [[state + 1, ...row.map(decimals)]] : []));
}

/** `presence[state][mark]` are probabilities, not mean counts. */
export function formatEmissions(marks: readonly string[], presence: Matrix): string {
  return formatTsv([[STATE_HEADER, ...marks], ...numberedRows(presence)]);
}

export function formatTransitions(transitions: Matrix): string {
  const header = ['State (from\\to) (Emission order)', ...transitions.map((_, state) => state + 1)];
  return formatTsv([header, ...numberedRows(transitions)]);
}

interface OverlapColumn {
  readonly label: string;
  /** Per state. */
  readonly enrichment: readonly number[];
  /** Of the segmented bases. */
  readonly share: number;
}

export function formatOverlap(shares: readonly number[], columns: readonly OverlapColumn[]): string {
  const rows = shares.map((share, state) => [
    100 * share,
    ...columns.map(({ enrichment }) => enrichment[state]),
  ]);
  return formatTsv([
    [STATE_HEADER, 'Genome %', ...columns.map(({ label }) => label)],
    ...enrichmentRows(rows, shares),
    ['Base', 100, ...columns.map(({ share }) => (100 * share).toFixed(10))],
  ]);
}

export function formatNeighborhood(
  shares: readonly number[],
  offsets: readonly number[],
  enrichment: Matrix,
): string {
  return formatTsv([[STATE_HEADER, ...offsets], ...enrichmentRows(enrichment, shares)]);
}
