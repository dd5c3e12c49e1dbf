import { countHistogram, quantile } from './histogram.ts';
import type { Observations } from './observations.ts';

/** A mark's strong signal is what its top 1% of bins reach, and no less than this many reads. */
const STRONG_SHARE = 0.99;
const LEAST_STRONG = 5;
/** No chromatin state has nearly all of three or more marks at several times their strong signal. */
const PILE_UP = { marks: 3, share: 0.8, factor: 3 };
/** Nor does any have this many times the total of the top 0.5% of bins. */
const TOWER = { share: 0.995, factor: 20, leastTotal: 50 };

function totalQuantile({ classes, bins }: Observations, share: number): number {
  const ascending = classes.totals
    .map((total, id) => ({ total, size: classes.sizes[id] }))
    .sort((a, b) => a.total - b.total);
  let left = share * bins;
  return (ascending.find(({ size }) => (left -= size) <= 0) ?? ascending.at(-1)!).total;
}

/** The bins whose counts are an artefact, such as a collapsed repeat or the mitochondrion; ascending. */
export function findExtremeBins(data: Observations): number[] {
  const { columns, classOf, classes } = data;
  const limits = columns.map(
    (column) => PILE_UP.factor * Math.max(quantile(countHistogram(column), STRONG_SHARE), LEAST_STRONG),
  );
  const marksNeeded = Math.max(PILE_UP.marks, Math.ceil(PILE_UP.share * columns.length));
  const tower = TOWER.factor * Math.max(totalQuantile(data, TOWER.share), TOWER.leastTotal);
  const extreme: number[] = [];
  for (let bin = 0; bin < data.bins; bin++) {
    const total = classes.totals[classOf[bin]];
    if (total <= marksNeeded * PILE_UP.factor * LEAST_STRONG) continue;
    let marksAbove = 0;
    for (let m = 0; m < columns.length; m++) if (columns[m][bin] > limits[m]) marksAbove++;
    if (total > tower || marksAbove >= marksNeeded) extreme.push(bin);
  }
  return extreme;
}
