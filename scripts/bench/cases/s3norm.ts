import { linkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readRows } from '../../common/rows.ts';
import { GENOME, TENTH, type Inputs } from '../inputs.ts';
import { epicseg, gawk, type Run } from '../measure.ts';
import type { Session } from '../session.ts';
import { timesAsMuch, under, type Row } from '../table.ts';

const COPIES = 5;
/** What counts as no growth: peak memory moves with the timing of garbage collection. */
const SAME_MEMORY = 1.15;

interface Paths {
  tenth: string;
  genome: string;
}

export const programs = ['gawk'];
export const method =
  "the default pipeline (`max1`) on the three samples of `simulate.ts bedgraphs`; `gawk '{s+=$4}'` only reads the six tracks. " +
  `The 15 M bins and the 15 samples (the three, ${COPIES} times each) run once.`;

export const prepare = async (inputs: Inputs): Promise<Paths> => ({
  tenth: await inputs.bedGraphs(TENTH),
  genome: await inputs.bedGraphs(GENOME),
});

const readList = (folder: string): string[][] => readRows(join(folder, 'file_list.txt'));

const s3norm = (out: string, folder: string): Promise<Run> =>
  epicseg(out, 's3norm', '-t', join(folder, 'file_list.txt'), '--outdir', '.');

function linkCopies(out: string, folder: string): string {
  let list = '';
  for (let copy = 1; copy <= COPIES; copy++) {
    for (const tracks of readList(folder)) {
      for (const track of tracks) linkSync(join(folder, track), join(out, `c${copy}${track}`));
      list += `${tracks.map((track) => `c${copy}${track}`).join('\t')}\n`;
    }
  }
  writeFileSync(join(out, 'file_list.txt'), list);
  return out;
}

export async function measure(session: Session, { tenth, genome }: Paths): Promise<Row[]> {
  const [ours, peer] = await session.sideBySide(
    (out) => s3norm(out, tenth),
    () =>
      gawk(
        readList(tenth)
          .flat()
          .map((track) => join(tenth, track)),
      ),
  );
  const whole = await session.inFolder((out) => s3norm(out, genome));
  const many = await session.inFolder((out) => s3norm(out, linkCopies(out, tenth)));
  return [
    timesAsMuch('`s3norm`, 3 × 1.5 M bins', ours, { ...peer, name: 'gawk' }, 2),
    timesAsMuch('`s3norm`, 3 × 15 M bins', whole, { ...ours, name: '3 × 1.5 M bins' }, 11),
    under('`s3norm`, 3 × 15 M bins, peak memory', whole, 1500),
    timesAsMuch(
      '`s3norm`, 15 × 1.5 M bins, peak memory',
      many,
      { ...ours, name: '3 samples' },
      SAME_MEMORY,
      'MB',
    ),
  ];
}
