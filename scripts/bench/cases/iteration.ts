import { binarizedTenth, learnModel } from '../chromhmm.ts';
import { TENTH, type Inputs } from '../inputs.ts';
import { segment } from '../segment.ts';
import type { Session } from '../session.ts';
import { timesAsFast, type Row } from '../table.ts';

/** As many as ChromHMM runs. With few, the noise of the start outweighs them. */
const [FEW, MANY] = [3, 200];

export interface Paths {
  counts: string;
  binarized: string;
}

export const programs = ['ChromHMM'];
export const method =
  `start-up and loading are left out. Ours is the difference between \`--optimizer em --maxiter ${MANY}\` and \`${FEW}\`, per iteration; ` +
  "ChromHMM's is from its own log of one run, first iteration to last, with whatever it writes between them.";

export const prepare = async (inputs: Inputs): Promise<Paths> => ({
  counts: await inputs.counts(TENTH),
  binarized: await binarizedTenth(inputs),
});

export async function measure(session: Session, { counts, binarized }: Paths): Promise<Row[]> {
  const train = (iterations: number) => (out: string) =>
    segment(out, counts, '-n', 15, '--optimizer', 'em', '--maxiter', iterations, '--nodecode', '--noreport');
  const [few, many] = await session.sideBySide(train(FEW), train(MANY));
  const seconds = (many.seconds - few.seconds) / (many.record.iterations - few.record.iterations);
  const { secondsPerIteration } = await learnModel(session, binarized);
  const peer = { name: 'ChromHMM', seconds: secondsPerIteration };
  return [timesAsFast('One EM iteration, 1.5 M bins × 8 marks × 15 states', { seconds }, peer, 8)];
}
