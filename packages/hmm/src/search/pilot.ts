import type { Evidence, Model } from '@epicseg/core';
import type { Family } from '@epicseg/emissions';
import { inMemory, type Observations } from '../data/observations.ts';
import { climb } from '../fit/accelerated.ts';
import { evidenceFrom, residualCorrelations } from '../fit/evidence.ts';
import type { Executor } from '../pass/pass.ts';
import { roughModel } from './rough.ts';
import { drawSearchSample } from './samples.ts';

/**
 * A state for each mark, and these for the background, gaps and a mixture. More would follow the noise and hide
 * its correlation, so the size does not depend on the number of states asked for.
 */
const PILOT = { extraStates: 3, mostStates: 20 };
const STEPS = 8;
/** The second round has the weights that the first measured. With full weights, the first would follow the noise. */
const FIRST_WEIGHTS = { total: 0.5, shares: 0.5 };
const ROUNDS = 2;

/** The weights on the evidence, measured about the states of a small, briefly trained model. */
export async function measureEvidence(
  training: readonly Observations[],
  marks: readonly string[],
  family: Family,
  execute: Executor,
  seed: number,
): Promise<Evidence> {
  const states = Math.min(marks.length + PILOT.extraStates, PILOT.mostStates);
  const sample = drawSearchSample(training, states, seed);
  let model: Model = { ...roughModel(sample, marks, family, states, seed), evidence: FIRST_WEIGHTS };
  for (let round = 0; round < ROUNDS; round++) {
    ({ model } = await climb(model, inMemory(sample), { execute, family, maxiter: STEPS }, 0));
    model = { ...model, evidence: evidenceFrom(await residualCorrelations(model, sample, execute)) };
  }
  return model.evidence!;
}
