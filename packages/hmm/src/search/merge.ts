import { normalized, range, sum, type Emission, type Model } from '@epicseg/core';
import { stateWeights, type Family, type Pair } from '@epicseg/emissions';
import type { Statistics } from '../fit/expectation.ts';

/** Keeps a state with no bins from dividing zero by zero. */
const TRACE = 1e-9;

const xLogX = (x: number): number => (x > 0 ? x * Math.log(x) : 0);
const joinGain = (x: number, y: number): number => xLogX(x + y) - xLogX(x) - xLogX(y);

function mergedEmission({ emissions }: Model, weights: readonly number[], [a, b]: Pair): Emission {
  const share = (weights[a] + TRACE) / (weights[a] + weights[b] + 2 * TRACE);
  return {
    ...emissions[share < 0.5 ? b : a],
    means: emissions[a].means.map((mean, m) => share * mean + (1 - share) * emissions[b].means[m]),
  };
}

/** The change in Σ n(i, j) · ln(n(i, j) / n(i)) when two rows and two columns are added up. */
function transitionGain(n: readonly number[][], [a, b]: Pair): number {
  let gain =
    joinGain(n[a][a], n[a][b]) + joinGain(n[b][a], n[b][b]) + joinGain(n[a][a] + n[a][b], n[b][a] + n[b][b]);
  for (let k = 0; k < n.length; k++) {
    if (k !== a && k !== b) gain += joinGain(n[a][k], n[b][k]) + joinGain(n[k][a], n[k][b]);
  }
  return gain - joinGain(sum(n[a]), sum(n[b]));
}

/**
 * All pairs of states, by what merging them does to the complete log-likelihood and to the bins in dispute;
 * best first. It takes no pass over the bins.
 */
export function rankMerges(model: Model, statistics: Statistics, family: Family, dispute = 0): Pair[] {
  const weights = stateWeights(statistics);
  const emissionGain = family.mergeGain(model, statistics);
  const pairs = range(weights.length).flatMap((b) => range(b).map((a): Pair => [a, b]));
  const gainOf = (pair: Pair): number =>
    emissionGain(pair, mergedEmission(model, weights, pair)) +
    transitionGain(statistics.transitions, pair) +
    2 * dispute * statistics.overlaps[pair[0]][pair[1]];
  return pairs
    .map((pair) => ({ pair, gain: gainOf(pair) }))
    .sort((x, y) => y.gain - x.gain)
    .map(({ pair }) => pair);
}

/** Pairs must not share a state. */
export function mergeStates(model: Model, statistics: Statistics, pairs: readonly Pair[]): Model {
  const weights = stateWeights(statistics);
  const groups = range(weights.length)
    .filter((k) => !pairs.some(([, joined]) => joined === k))
    .map((k) => pairs.find(([kept]) => kept === k) ?? ([k] as const));
  const lump = (row: readonly number[]): number[] =>
    groups.map((group) => sum(group.map((k) => row[k])) + TRACE);
  const rowOf = (group: readonly number[]): number[] =>
    weights.map((_, j) => sum(group.map((k) => statistics.transitions[k][j])));
  return {
    ...model,
    emissions: groups.map((group) =>
      group.length === 2 ? mergedEmission(model, weights, group) : model.emissions[group[0]],
    ),
    transitions: groups.map((group) => normalized(lump(rowOf(group)))),
    initial: [normalized(lump(weights))],
  };
}
