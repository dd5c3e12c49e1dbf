import { simulateCounts } from '../../simulate/counts.mjs';
import { randomEpigenome } from '../../simulate/epigenome.mjs';
import { STATES } from '../../simulate/genome.mjs';
import { recoveredTruth } from '../segment.mjs';
import { row } from '../table.mjs';

const BINS = 500_000;
const SIMULATIONS = [
  { depth: 0.3 },
  { depth: 5 },
  { depth: 20 },
  { nstates: 4, nmarks: 3 },
  { nstates: 8, nmarks: 5 },
  { nstates: 12, nmarks: 6 },
  { nstates: 22, nmarks: 12 },
];

export const method =
  '500,000 bins of the 15 states at other depths, and of states drawn at random. Unmappable gaps are one more class, so `-n` is the number of states plus 1.';

export async function prepare(inputs) {
  const bins = inputs.scaled(BINS);
  const prepared = [];
  for (const { depth, nstates = STATES.length, nmarks } of SIMULATIONS) {
    const name = depth ? `${depth} times the depth` : `${nstates} states of ${nmarks} marks`;
    const options = depth ? { depth } : randomEpigenome({ seed: nstates, nstates, nmarks });
    const make = (dir) => simulateCounts(dir, { bins, ...options });
    const counts = await inputs.cached(`epigenome-${bins}-${name.replaceAll(' ', '-')}`, make);
    prepared.push({ name, counts, classes: nstates + 1 });
  }
  return prepared;
}

export async function measure(session, simulations) {
  const rows = [];
  for (const { name, counts, classes } of simulations) {
    const { index } = await recoveredTruth(session, counts, classes);
    const auto = await recoveredTruth(session, counts, 'auto');
    const beside = `\`-n auto\`: ${auto.nstates} states, ${auto.index.toFixed(3)}`;
    const measure = `\`segment -n ${classes}\`, index for ${name}`;
    rows.push(row(index >= 0.9, measure, index.toFixed(3), beside, '', '≥ 0.90'));
  }
  return rows;
}
