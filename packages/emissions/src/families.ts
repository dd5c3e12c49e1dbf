import type { Emission } from '@epicseg/core';
import { dirichlet } from './dirichlet/index.ts';
import type { Family } from './family.ts';
import { dep, indep, pois } from './negative-multinomial/index.ts';

/** The values of `--nbtype`. A family comes after those that it extends. */
export const FAMILIES = { dep, indep, pois, dirichlet };

export type NbType = keyof typeof FAMILIES;
export const NB_TYPES = Object.keys(FAMILIES) as readonly NbType[];

/** The family that decodes with these emissions. */
export function familyOf(emissions: readonly Emission[]): Family {
  return Object.values(FAMILIES).findLast((family) => family.describes(emissions))!;
}

/** The family in which states are searched for, by the name under which a worker finds it. */
export function searchedAs(nbtype: NbType): NbType {
  return NB_TYPES.find((name) => FAMILIES[name] === FAMILIES[nbtype].searchedAs) ?? nbtype;
}
