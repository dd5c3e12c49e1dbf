import { sum, type Evidence, type Model, type Pool } from '@epicseg/core';
import { FAMILIES, type NbType } from '@epicseg/emissions';
import { inMemory, type Observations } from '../data/observations.ts';
import { climb } from '../fit/accelerated.ts';
import { evidenceAbout } from '../fit/evidence.ts';
import { isWorthPruning } from '../fit/pruning.ts';
import { onPool, onThisThread, type Executor } from '../pass/pass.ts';
import { roughModel } from './rough.ts';
import { drawSearchSample, joinWeighted } from './samples.ts';

/**
 * A state for each mark, and these for the background, gaps and a mixture. More would follow the noise and hide
 * its correlation, so the size does not depend on the number of states asked for.
 */
const PILOT = { extraStates: 3, mostStates: 20 };
const STEPS = 8;
/** The second round has the weights that the first measured. With full weights, the first would follow the noise. */
const FIRST_WEIGHTS = { total: 0.5, shares: 0.5 };
const ROUNDS = 2;

interface Pilot {
  readonly sample: readonly Observations[];
  readonly marks: readonly string[];
  readonly nbtype: NbType;
  readonly states: number;
  readonly seed: number;
  readonly isPruned: boolean;
}

export async function runPilot(
  { sample, marks, nbtype, states, seed, isPruned }: Pilot,
  execute: Executor = onThisThread,
): Promise<Evidence> {
  const family = FAMILIES[nbtype];
  const fitted = inMemory(isPruned ? joinWeighted(sample) : sample);
  let model: Model = { ...roughModel(sample, marks, family, states, seed), evidence: FIRST_WEIGHTS };
  for (let round = 0; round < ROUNDS; round++) {
    ({ model } = await climb(model, fitted, { execute, family, isPruned, maxiter: STEPS }, -Infinity));
    model = { ...model, evidence: await evidenceAbout(model, sample, execute) };
  }
  return model.evidence!;
}

/** The weights on the evidence, measured about the states of a small, briefly trained model. */
export function measureEvidence(
  training: readonly Observations[],
  { pool, ...options }: Pick<Pilot, 'marks' | 'nbtype' | 'seed'> & { readonly pool: Pool },
): Promise<Evidence> {
  const states = Math.min(options.marks.length + PILOT.extraStates, PILOT.mostStates);
  const isPruned = isWorthPruning(FAMILIES[options.nbtype], sum(training.map((data) => data.bins)), states);
  const pilot = { ...options, states, isPruned, sample: drawSearchSample(training, states, options.seed) };
  // A pruned pass over so few bins is one piece. On a worker, it warms up the code that the search runs there.
  return isPruned
    ? pool.caller<{ runPilot: typeof runPilot }>('hmm')('runPilot', pilot)
    : runPilot(pilot, onPool(pool));
}
