import { PRESETS } from '../../simulate/presets.ts';
import { binarizedTenth, learnModel } from '../chromhmm.ts';
import { GENOME, type Inputs } from '../inputs.ts';
import { epicsegAt, type Cost } from '../measure.ts';
import { RELEASE, releaseCommand } from '../release.ts';
import { segment, segmentArguments } from '../segment.ts';
import type { Session } from '../session.ts';
import { timesAsFast, timesAsMuch, under, type Row } from '../table.ts';

interface Paths {
  release: string;
  plain: string;
  realistic: string;
  binarized: string;
}

export const programs = ['ChromHMM', 'git'];
export const method =
  '`simulate.ts counts DIR 15000000`, plain and with `--preset realistic`, report included. ' +
  `${RELEASE.name} is built from the history. ChromHMM has a tenth of the plain bins, and runs once.`;

export const prepare = async (inputs: Inputs): Promise<Paths> => ({
  release: releaseCommand(),
  plain: await inputs.counts(GENOME),
  realistic: await inputs.counts(GENOME, PRESETS.realistic),
  binarized: await binarizedTenth(inputs),
});

export async function measure(
  session: Session,
  { release, plain, realistic, binarized }: Paths,
): Promise<Row[]> {
  async function besideRelease(title: string, counts: string): Promise<{ ours: Cost; rows: Row[] }> {
    const [ours, peer] = await session.sideBySide(
      (out) => segment(out, counts, '-n', 15),
      (out) => epicsegAt(release, out, ...segmentArguments(counts, '-n', 15)),
    );
    const time = timesAsMuch(title, ours, { ...peer, name: RELEASE.name }, 0.8);
    return { ours, rows: [time, under(`${title}, peak memory`, ours, 500)] };
  }

  const title = '`segment -n 15`, 15 M bins';
  const { ours, rows } = await besideRelease(title, plain);
  return [
    timesAsFast(title, ours, await learnModel(session, binarized), 9),
    ...rows,
    ...(await besideRelease(`${title}, realistic`, realistic)).rows,
  ];
}
