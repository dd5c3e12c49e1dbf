import { GENOME, type Inputs } from '../inputs.ts';
import { epicsegAt } from '../measure.ts';
import { RELEASE, releaseCommand } from '../release.ts';
import { segment, segmentArguments } from '../segment.ts';
import type { Session } from '../session.ts';
import { timesAsMuch, type Row } from '../table.ts';

export interface Paths {
  release: string;
  counts: string;
}

export const programs = ['git'];
export const method = '`simulate.ts counts DIR 15000000`, report included; each with its default model.';

export const prepare = async (inputs: Inputs): Promise<Paths> => ({
  release: releaseCommand(),
  counts: await inputs.counts(GENOME),
});

export async function measure(session: Session, { release, counts }: Paths): Promise<Row[]> {
  const [ours, peer] = await session.sideBySide(
    (out) => segment(out, counts, '-n', 50),
    (out) => epicsegAt(release, out, ...segmentArguments(counts, '-n', 50)),
  );
  return [timesAsMuch('`segment -n 50`, 15 M bins', ours, { ...peer, name: RELEASE.name }, 1 / 3)];
}
