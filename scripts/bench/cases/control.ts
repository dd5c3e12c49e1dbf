import { TENTH, type Inputs } from '../inputs.ts';
import { recoveredTruth } from '../segment.ts';
import type { Session } from '../session.ts';
import { row, type Row } from '../table.ts';

interface Paths {
  plain: string;
  gained: string;
}

export const method =
  '1.5 M bins with the same true states, with and without gains of 2- to 4-fold over a fifth of the genome, in stretches of about 1 Mb. The control has 1.5 reads a bin.';

export const prepare = async (inputs: Inputs): Promise<Paths> => ({
  plain: await inputs.counts(TENTH, { readSeed: 1 }),
  gained: await inputs.counts(TENTH, { readSeed: 1, control: 1.5, gains: { share: 0.2 } }),
});

export async function measure(session: Session, { plain, gained }: Paths): Promise<Row[]> {
  const { index: without } = await recoveredTruth(session, plain, 15);
  const { index } = await recoveredTruth(session, gained, 15, '--control', 'Input');
  const uncorrected = await recoveredTruth(session, gained, 15);
  const cells = [
    index.toFixed(3),
    `without gains: ${without.toFixed(3)}; the control as a mark: ${uncorrected.index.toFixed(3)}`,
    '',
    'within 0.05',
  ];
  return [row(index >= without - 0.05, '`segment --control`, index with gains', ...cells)];
}
