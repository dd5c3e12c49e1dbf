import { Matrix, solve } from 'ml-matrix';
import { groupBy } from '../common/groups.ts';
import { spread, sum } from '../common/numbers.ts';
import type { Gene } from './genes.ts';
import type { Segment } from './segments.ts';

const FOLDS = 10;
const PROMOTER = 2000;

interface Example {
  x: number[];
  y: number;
}

/** The share of `from` to `to` that each of `states` covers. */
function shares(segments: readonly Segment[], states: readonly string[], from: number, to: number): number[] {
  const covered = states.map(() => 0);
  for (const { start, end, state } of segments)
    if (start < to && end > from)
      covered[states.indexOf(state)] += (Math.min(end, to) - Math.max(start, from)) / (to - from);
  return covered;
}

/** The weights of a ridge regression, with a penalty of 1. */
function ridge(examples: readonly Example[]): number[] {
  const x = new Matrix(examples.map((example) => example.x));
  const y = Matrix.columnVector(examples.map((example) => example.y));
  const transposed = x.transpose();
  return solve(transposed.mmul(x).add(Matrix.eye(x.columns)), transposed.mmul(y)).to1DArray();
}

/** The cross-validated R² of ln(1 + expression), from the states around each gene's start and along its body. */
export function explainedExpression(segments: readonly Segment[], genes: readonly Gene[]): number {
  const states = [...new Set(segments.map(({ state }) => state))];
  const byChromosome = groupBy(segments, ({ chrom }) => chrom);
  const examples = genes.map(({ chrom, start, end, level, reverse }): Example => {
    const local = byChromosome.get(chrom) ?? [];
    const site = reverse ? end : start;
    return {
      x: [
        1,
        ...shares(local, states, site - PROMOTER, site + PROMOTER),
        ...shares(local, states, start, end),
      ],
      y: Math.log1p(level),
    };
  });
  let residual = 0;
  for (let fold = 0; fold < FOLDS; fold++) {
    const weights = ridge(examples.filter((_, i) => i % FOLDS !== fold));
    for (const { x, y } of examples.filter((_, i) => i % FOLDS === fold))
      residual += (y - sum(x.map((value, i) => value * weights[i]))) ** 2;
  }
  return 1 - residual / spread(examples.map(({ y }) => y));
}
