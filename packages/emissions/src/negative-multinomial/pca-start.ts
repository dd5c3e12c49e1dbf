import { lowerBound, normalized, range, sum, type Emission } from '@epicseg/core';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import type { Points } from '../family.ts';
import { addCount, type Histogram } from '../statistics.ts';
import { fitDispersion, type Group } from './dispersion.ts';
import { divergence } from './distances.ts';
import { averageLinkage } from './linkage.ts';

const GROUPS_PER_COMPONENT = 20;
const MOST_COMPONENTS = 50;
/** The share of the overall mean in a seed, which keeps its means above zero. */
const SHRINKAGE = 0.01;

/** The bins in one group of one component. */
interface Seed {
  size: number;
  readonly sums: number[];
}

function principalComponents(points: Points, means: readonly number[]): number[][] {
  const covariance = Matrix.zeros(points.length, points.length);
  points.forEach((left, a) => {
    for (let b = 0; b <= a; b++) {
      const right = points[b];
      let total = 0;
      for (let i = 0; i < left.length; i++) total += (left[i] - means[a]) * (right[i] - means[b]);
      covariance.set(a, b, total).set(b, a, total);
    }
  });
  const { eigenvectorMatrix } = new EigenvalueDecomposition(covariance, { assumeSymmetric: true });
  // The eigenvalues come in ascending order.
  return eigenvectorMatrix.transpose().to2DArray().reverse().slice(0, MOST_COMPONENTS);
}

/** Cuts the bins into groups of equal size by their place along a component. Ties go in bin order. */
function cutComponent(points: Points, component: readonly number[], groups: number): Seed[] {
  const scores = new Float32Array(points[0].length);
  points.forEach((column, m) => {
    for (let i = 0; i < scores.length; i++) scores[i] += column[i] * component[m];
  });
  const sorted = scores.toSorted();
  // Only a bin that ties with the first of some group needs its rank.
  const firsts = range(groups - 1).map((group) => sorted[Math.ceil(((group + 1) * scores.length) / groups)]);
  const nextRank = firsts.map((score) => lowerBound(sorted, score));
  const seeds = range(groups).map(() => ({ size: 0, sums: points.map(() => 0) }));
  for (let i = 0; i < scores.length; i++) {
    const below = lowerBound(firsts, scores[i]);
    const isTie = below < firsts.length && firsts[below] === scores[i];
    const seed = seeds[isTie ? Math.floor((nextRank[below]++ * groups) / scores.length) : below];
    seed.size++;
    for (let m = 0; m < points.length; m++) seed.sums[m] += points[m][i];
  }
  return seeds;
}

/** The dispersion of the totals about the means of seeds that hold every bin `votes` times. */
function dispersionAbout(seeds: readonly Seed[], totals: Histogram, votes: number): number {
  const groups = seeds.map(({ size, sums }): Group => ({
    mean: sum(sums) / size,
    weight: size / votes,
    total: sum(sums) / votes,
  }));
  return fitDispersion(totals, groups, 1);
}

function totalsOf(points: Points): Histogram {
  const totals: Histogram = new Map();
  for (let i = 0; i < points[0].length; i++) {
    let total = 0;
    for (const column of points) total += column[i];
    addCount(totals, total, 1);
  }
  return totals;
}

/** EpiCSeg's start: groups along the principal components, merged down to `states`. */
export function pcaStart(
  points: Points,
  states: number,
  isPoisson: boolean,
): { emissions: Emission[]; shares: number[] } {
  const bins = points[0].length;
  const overall = points.map((column) => sum(column) / bins);
  const components = principalComponents(points, overall);
  // With few marks and many states, twenty groups would give fewer seeds than states.
  const groups = Math.min(Math.max(GROUPS_PER_COMPONENT, Math.ceil((2 * states) / components.length)), bins);
  const seeds = components.flatMap((component) => cutComponent(points, component, groups));
  const meansOf = ({ size, sums }: Seed): number[] => sums.map((total) => total / size);
  const seedMeans = seeds.map((seed) =>
    meansOf(seed).map((mean, m) => (1 - SHRINKAGE) * mean + SHRINKAGE * overall[m]),
  );
  const totals = totalsOf(points);
  const fitR = (fitted: Seed[], votes: number): number =>
    isPoisson ? Infinity : dispersionAbout(fitted, totals, votes);
  // With the dispersion of all bins as one state, training ends where EpiCSeg's does.
  const seedR = fitR([{ size: bins, sums: points.map(sum) }], 1);
  const sizes = seeds.map((seed) => seed.size);
  const clusterOf = averageLinkage(sizes, (a, b) => divergence(seedMeans[a], seedMeans[b], seedR), states);
  const clusters = range(states).map((k): Seed => {
    const members = seeds.filter((_, i) => clusterOf[i] === k);
    return {
      size: sum(members.map((seed) => seed.size)),
      sums: points.map((_, m) => sum(members.map((seed) => seed.sums[m]))),
    };
  });
  const r = fitR(clusters, components.length);
  return {
    emissions: clusters.map((cluster) => ({ r, means: meansOf(cluster) })),
    shares: normalized(clusters.map((cluster) => cluster.size)),
  };
}
