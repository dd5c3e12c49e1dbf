import { normalized, range, type Emission, type Model } from '@epicseg/core';

const FIRST_STAY = 0.8;
/** The share of each old state's transitions that is opened to the new states. */
const OPENING = 0.02;

export function addStates(model: Model, added: readonly Emission[]): Model {
  const size = model.emissions.length + added.length;
  const uniform = range(size).map(() => 1 / size);
  const blend = (row: readonly number[], share: number): number[] =>
    normalized(uniform.map((p, k) => share * p + (1 - share) * (row[k] ?? 0)));
  const staying = (k: number): number[] =>
    blend(
      uniform.map((_, j) => Number(j === k)),
      1 - FIRST_STAY,
    );
  return {
    ...model,
    emissions: [...model.emissions, ...added],
    transitions: uniform.map((_, k) =>
      k < model.transitions.length && model.transitions.length > 1
        ? blend(model.transitions[k], OPENING)
        : staying(k),
    ),
    initial: [uniform],
  };
}
