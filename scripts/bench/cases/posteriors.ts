import { join } from 'node:path';
import { EPICSEG } from '../../common/paths.ts';
import { epicsegAt, type Run } from '../measure.ts';
import { RELEASE } from '../release.ts';
import { segmentArguments } from '../segment.ts';
import type { Session } from '../session.ts';
import { timesAsMuch, type Row } from '../table.ts';
import type { Paths } from './large.ts';

export { prepare, programs } from './large.ts';
export const method =
  '`simulate.ts counts DIR 15000000`, report included. Each decodes with its own default model of 15 states, whose training is not timed.';

export async function measure(session: Session, { release, counts }: Paths): Promise<Row[]> {
  async function decoder(build: string): Promise<(out: string) => Promise<Run>> {
    const trained = session.folder();
    await epicsegAt(build, trained, ...segmentArguments(counts, '-n', 15, '--nodecode'));
    const flags = ['--model', join(trained, 'model.txt'), '--notrain', '--posteriors'];
    return (out) => epicsegAt(build, out, ...segmentArguments(counts, ...flags));
  }

  const [ours, peer] = await session.sideBySide(await decoder(EPICSEG), await decoder(release));
  return [
    timesAsMuch('`segment --notrain --posteriors`, 15 M bins', ours, { ...peer, name: RELEASE.name }, 0.5),
  ];
}
