import { binarizedTenth, learnModel } from '../chromhmm.mjs';
import { GENOME } from '../inputs.mjs';
import { segmentGenome } from '../segment.mjs';
import { timesAsFast, under } from '../table.mjs';

export const programs = ['ChromHMM'];
export const method =
  '`simulate.mjs counts DIR 15000000`, report included, run once. ChromHMM has a tenth of the bins.';

export const prepare = async (inputs) => ({
  counts: await inputs.counts(GENOME),
  binarized: await binarizedTenth(inputs),
});

export async function measure(session, { counts, binarized }) {
  const ours = await segmentGenome(session, counts);
  return [
    timesAsFast('`segment -n 15`, 15 M bins', ours, await learnModel(session, binarized), 9),
    under('`segment -n 15`, 15 M bins, peak memory', ours, 700),
  ];
}
