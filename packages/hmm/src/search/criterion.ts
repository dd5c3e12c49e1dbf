import { sum, type Model } from '@epicseg/core';
import { weightedLog, type Family } from '@epicseg/emissions';
import type { Statistics } from '../fit/expectation.ts';
import { disputedBins } from '../fit/overlaps.ts';

/** The charge, in nats, for a bin to which two draws from the posterior give different states. */
export const DISPUTE = 0.15;

const parametersOf = (states: number, marks: number): number => states * (marks + states - 1);

/** What a model gains per bin by chance alone, on the bins that it is fitted to: half a nat for each parameter. */
export function chanceGain(states: number, marks: number, bins: number): number {
  return parametersOf(states, marks) / (2 * bins);
}

/** E[ln P(counts, path)] under the posterior. */
function completeLogLikelihood(model: Model, statistics: Statistics, family: Family): number {
  const steps = model.transitions.map((row, k) => weightedLog(statistics.transitions[k], row));
  return (
    family.expectedLog(model, statistics) + weightedLog(statistics.starts[0], model.initial[0]) + sum(steps)
  );
}

/**
 * The integrated completed likelihood: the log-likelihood, less the entropy of the path given the counts,
 * less Schwarz's charge per parameter. Two states that the data cannot tell apart raise the entropy.
 */
export function criterion(model: Model, statistics: Statistics, family: Family): number {
  const parameters = parametersOf(model.emissions.length, model.marks.length);
  const complete = completeLogLikelihood(model, statistics, family);
  const plain = complete - (parameters / 2) * Math.log(statistics.bins);
  if (!model.evidence) return plain;
  // The entropy is weighed as the evidence is, or it would outweigh every short state. It counts a doubtful
  // stretch once however long it is, so the disputed bins are charged too.
  const entropy = statistics.logLikelihood - complete;
  return plain + (1 - model.evidence.total) * entropy - DISPUTE * disputedBins(statistics.overlaps);
}
