import { groupBy } from '../common/groups.ts';
import { mean, spread, sum } from '../common/numbers.ts';

/** The R² of ln(1 + count) from the states, as a mean over the marks. Both have one entry for each bin. */
export function explainedSignal(states: readonly string[], counts: readonly number[][]): number {
  const explained = counts[0].map((_, mark) => {
    const values = counts.map((row) => Math.log1p(row[mark]));
    const byState = groupBy(values, (_, bin) => states[bin]);
    return 1 - sum([...byState.values()].map(spread)) / spread(values);
  });
  return mean(explained);
}
