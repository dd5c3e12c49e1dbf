// Moves the rows of a matrix from the bins that it was counted on to some of them, or to another order.
import {
  lowerBound,
  sameBins,
  isPacked,
  toColumn,
  unpack,
  type AnyColumn,
  type Bins,
  type CountColumn,
  type CountMatrix,
} from '@epicseg/core';
import { matchChromosomes } from './chromosomes.ts';

/** Rows that follow each other. */
interface RowRun {
  readonly first: number;
  readonly rows: number;
}

/** One chromosome's regions by start. `reach` is the largest end so far, which ascends even if they overlap. */
interface Index {
  readonly regions: number[];
  readonly reach: number[];
}

function indexOf({ regions }: Bins): Map<string, Index> {
  const index = new Map<string, Index>();
  regions.forEach(({ chrom }, i) => {
    if (!index.has(chrom)) index.set(chrom, { regions: [], reach: [] });
    index.get(chrom)!.regions.push(i);
  });
  for (const own of index.values()) {
    own.regions.sort((a, b) => regions[a].start - regions[b].start);
    for (const i of own.regions) own.reach.push(Math.max(own.reach.at(-1) ?? 0, regions[i].end));
  }
  return index;
}

/** The rows from the bin at `position` to the end of its region. Of several, the next from row `after`. */
function runAt(bins: Bins, index: Index, position: number, after: number): RowRun | undefined {
  const runs: RowRun[] = [];
  for (let at = lowerBound(index.reach, position + 1); at < index.regions.length; at++) {
    const region = index.regions[at];
    const { start, end } = bins.regions[region];
    if (start > position) break;
    const first = bins.offsets[region] + (position - start) / bins.binSize;
    if (position < end && Number.isInteger(first))
      runs.push({ first, rows: bins.offsets[region + 1] - first });
  }
  runs.sort((a, b) => a.first - b.first);
  return runs.find(({ first }) => first >= after) ?? runs.at(0);
}

/** The rows on `from` that hold the bins of `to`, in the order of those; undefined if a bin has none. */
function findRows(from: Bins, to: Bins): RowRun[] | undefined {
  if (from.binSize !== to.binSize) return undefined;
  if (from === to || sameBins(from, to)) return [{ first: 0, rows: to.count }];
  const index = indexOf(from);
  const names = matchChromosomes(
    to.regions.map(({ chrom }) => chrom),
    index.keys(),
  );
  const runs: RowRun[] = [];
  let after = 0;
  for (const { chrom, start, end } of to.regions) {
    const own = index.get(names.get(chrom) ?? chrom);
    for (let position = start; position < end;) {
      const run = own && runAt(from, own, position, after);
      if (!run) return undefined;
      const rows = Math.min(run.rows, (end - position) / to.binSize);
      runs.push({ first: run.first, rows });
      after = run.first + rows;
      position += rows * to.binSize;
    }
  }
  return runs;
}

/** Whether each of the bins `some` is among `all`. */
export function hasBins(all: Bins, some: Bins): boolean {
  return findRows(all, some) !== undefined;
}

/** Whether both are the same bins, in whatever order. */
export function areSameBins(a: Bins, b: Bins): boolean {
  return a.count === b.count && hasBins(a, b) && hasBins(b, a);
}

/**
 * The matrix, whose rows lie on `from`, with one row for each bin of `to`; `from` must have them all.
 * Its columns are overwritten, since shared memory is slow to return.
 */
export function onBins<Column extends AnyColumn>(
  matrix: CountMatrix<Column>,
  from: Bins,
  to: Bins,
): CountMatrix<Column | CountColumn> {
  const runs = findRows(from, to);
  if (!runs) throw new RangeError('the matrix lacks some of the bins');
  let row = 0;
  const areInPlace = runs.every(({ first, rows }) => (row += rows) === first + rows);
  if (areInPlace && to.count === matrix.bins) return matrix;
  const moved = new Uint32Array(areInPlace ? 0 : to.count);
  const move = (column: CountColumn): CountColumn => {
    let at = 0;
    for (const { first, rows } of runs) {
      moved.set(column.subarray(first, first + rows), at);
      at += rows;
    }
    if (to.count > column.length) return toColumn(moved);
    column.set(moved);
    return column;
  };
  const columns = matrix.columns.map((stored: AnyColumn) => {
    const column = isPacked(stored) ? toColumn(unpack(stored)) : stored;
    return (areInPlace ? column : move(column)).subarray(0, to.count);
  });
  return { marks: matrix.marks, columns, bins: to.count };
}
