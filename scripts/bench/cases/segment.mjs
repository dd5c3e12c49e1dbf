import { learnModel } from '../chromhmm.mjs';
import { segment } from '../segment.mjs';
import { timesAsFast } from '../table.mjs';

export { prepare, programs } from './iteration.mjs';
export const method =
  '`simulate.mjs counts DIR 1500000`, report included. `LearnModel -p 2` runs once, with its defaults, after `BinarizeSignal`, which is not timed.';

export async function measure(session, { counts, binarized }) {
  const [ours] = await session.sideBySide((out) => segment(out, counts, '-n', 15));
  return [timesAsFast('`segment -n 15`, 1.5 M bins', ours, await learnModel(session, binarized), 20)];
}
