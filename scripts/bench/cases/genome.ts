import { binarizedTenth, learnModel } from '../chromhmm.ts';
import { GENOME, type Inputs } from '../inputs.ts';
import { segmentGenome } from '../segment.ts';
import type { Session } from '../session.ts';
import { timesAsFast, under, type Row } from '../table.ts';

interface Paths {
  counts: string;
  binarized: string;
}

export const programs = ['ChromHMM'];
export const method =
  '`simulate.ts counts DIR 15000000`, report included, run once. ChromHMM has a tenth of the bins.';

export const prepare = async (inputs: Inputs): Promise<Paths> => ({
  counts: await inputs.counts(GENOME),
  binarized: await binarizedTenth(inputs),
});

export async function measure(session: Session, { counts, binarized }: Paths): Promise<Row[]> {
  const ours = await segmentGenome(session, counts);
  return [
    timesAsFast('`segment -n 15`, 15 M bins', ours, await learnModel(session, binarized), 9),
    under('`segment -n 15`, 15 M bins, peak memory', ours, 700),
  ];
}
