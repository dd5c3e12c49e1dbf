import { learnModel } from '../chromhmm.ts';
import { segment } from '../segment.ts';
import type { Session } from '../session.ts';
import { timesAsFast, type Row } from '../table.ts';
import type { Paths } from './iteration.ts';

export { prepare, programs } from './iteration.ts';
export const method =
  '`simulate.ts counts DIR 1500000`, report included. `LearnModel -p 2` runs once, with its defaults, after `BinarizeSignal`, which is not timed.';

export async function measure(session: Session, { counts, binarized }: Paths): Promise<Row[]> {
  const [ours] = await session.sideBySide((out) => segment(out, counts, '-n', 15));
  return [timesAsFast('`segment -n 15`, 1.5 M bins', ours, await learnModel(session, binarized), 20)];
}
