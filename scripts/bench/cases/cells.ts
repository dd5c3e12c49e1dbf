import { join } from 'node:path';
import { simulateCells } from '../../simulate/cells.ts';
import { GENOME, type Inputs } from '../inputs.ts';
import { epicseg, timed, type Run } from '../measure.ts';
import type { Session } from '../session.ts';
import { timesAsMuch, under, type Row } from '../table.ts';

const MARKS = ['H3K4me3', 'H3K27ac', 'H3K27me3'];
const GROUPS = 50;

/** Its package has bgzip. */
export const programs = ['tabix'];
export const method =
  '15 M bins and 3 marks. Each mark has a bgzipped file of 30 M fragments, four fifths of them in 10,000 cells of its own. The cells are put in 50 groups, or all in one. The matrices are plain text, 4.5 GB in all.';

export function prepare(inputs: Inputs): Promise<string> {
  const [bins, fragments] = [inputs.scaled(GENOME), inputs.scaled(30_000_000)];
  return inputs.cached(`cells-${bins}-${fragments}`, async (cwd) => {
    simulateCells(cwd, { bins, fragments, marks: MARKS, cells: 10_000, groupings: [1, GROUPS] });
    for (const mark of MARKS) await timed('bgzip', ['-@2', '-l2', `${mark}.tsv`], { cwd });
  });
}

export async function measure(session: Session, folder: string): Promise<Row[]> {
  const count = (out: string, groups: number): Promise<Run> =>
    epicseg(
      out,
      ...['getcounts', '-r', join(folder, 'chrom.sizes')],
      ...MARKS.flatMap((mark) => [
        ...['-m', `${mark}:${join(folder, `${mark}.tsv.gz`)}`],
        ...['--cells', join(folder, `${mark}.${groups}.csv`)],
      ]),
    );
  const [many, one] = await session.sideBySide(
    (out) => count(out, GROUPS),
    (out) => count(out, 1),
  );
  return [
    timesAsMuch('`getcounts --cells`, 50 groups', many, { ...one, name: 'one group' }, 2),
    under('`getcounts --cells`, peak memory', many, 1500),
  ];
}
