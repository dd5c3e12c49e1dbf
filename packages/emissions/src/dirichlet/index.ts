// The negative multinomial, extended to marks that vary apart: a bin's total is negative binomial as before,
// and the marks' shares of it are Dirichlet-multinomial.
import type { Emission } from '@epicseg/core';
import type { Family } from '../family.ts';
import { dep } from '../negative-multinomial/index.ts';
import { distance, mergeGain, scorer } from './estimates.ts';
import { maximize } from './maximize.ts';
import { restrict } from './restrict.ts';
import { expectedLog, tables } from './tables.ts';

/** A usual concentration, for placing the first states. */
const FIRST_CONCENTRATION = 20;

function adopt({ r, means, concentration = FIRST_CONCENTRATION }: Emission): Emission {
  return { r, means, concentration };
}

export const dirichlet: Family = {
  tallies: 'rows',
  weighsEvidence: true,
  describes: ([first]) => first.concentration !== undefined,
  stateWith: (means) => adopt(dep.stateWith(means)),
  adopt,
  async start(points, states) {
    const { emissions, shares } = await dep.start(points, states);
    return { emissions: emissions.map(adopt), shares };
  },
  tables,
  maximize,
  expectedLog,
  scorer,
  mergeGain,
  dispersionOf: (emission, marks) => 1 / restrict(emission, marks).totalSpread,
  distance,
};
