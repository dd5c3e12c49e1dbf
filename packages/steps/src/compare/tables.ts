import type { Agreement, Changes, Comparison } from '@epicseg/annotate';
import type { Cell } from '@epicseg/io';

const rounded = (value: number | null): number => (value === null ? NaN : Number(value.toFixed(6)));

/** Bases by their state in the first segmentation (rows) and in the second (columns). */
export function changesTable(from: readonly string[], to: readonly string[], changes: Changes): Cell[][] {
  return [['from\\to', ...to], ...changes.map((row, state) => [from[state], ...row])];
}

export function agreementTable(
  pairs: readonly { readonly first: string; readonly second: string; readonly agreement: Agreement }[],
): Cell[][] {
  const rows = pairs.map(({ first, second, agreement: { bases, same, kappa, adjustedRand } }) => [
    first,
    second,
    bases,
    ...[same, kappa, adjustedRand].map(rounded),
  ]);
  return [['first', 'second', 'bases', 'same', 'kappa', 'adjusted_rand'], ...rows];
}

export function matchesTable({ inputs, pairs }: Comparison): Cell[][] {
  const stateName = (input: number, state: number | null): Cell =>
    state === null ? NaN : inputs[input].states[state];
  const rows = pairs.flatMap(({ first, second, matches }) =>
    matches.map((match) => [
      inputs[first].name,
      inputs[second].name,
      stateName(first, match.first),
      stateName(second, match.second),
      rounded(match.similarity),
    ]),
  );
  return [['first', 'second', 'first_state', 'second_state', 'similarity'], ...rows];
}
