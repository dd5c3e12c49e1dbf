import type { Family } from '@epicseg/emissions';

/** Below this many states, or bins × states, pruning would save little. */
const PRUNED_FROM = { states: 10, work: 4_000_000 };

/** Whether training on so many bins follows only the likely states of each. That needs lookup tables. */
export function isWorthPruning(family: Family, bins: number, states: number): boolean {
  return family.tallies === 'rows' && states >= PRUNED_FROM.states && bins * states >= PRUNED_FROM.work;
}
