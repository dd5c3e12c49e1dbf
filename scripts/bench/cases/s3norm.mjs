import { linkSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GENOME, TENTH } from '../inputs.mjs';
import { epicseg, gawk } from '../measure.mjs';
import { timesAsMuch, under } from '../table.mjs';

const COPIES = 5;
/** What counts as no growth: peak memory moves with the timing of garbage collection. */
const SAME_MEMORY = 1.15;

export const programs = ['gawk'];
export const method =
  "the default pipeline (`max1`) on the three samples of `simulate.mjs bedgraphs`; `gawk '{s+=$4}'` only reads the six tracks. " +
  `The 15 M bins and the 15 samples (the three, ${COPIES} times each) run once.`;

export const prepare = async (inputs) => ({
  tenth: await inputs.bedGraphs(TENTH),
  genome: await inputs.bedGraphs(GENOME),
});

const readList = (folder) =>
  readFileSync(join(folder, 'file_list.txt'), 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));

const s3norm = (out, folder) => epicseg(out, 's3norm', '-t', join(folder, 'file_list.txt'), '--outdir', '.');

function linkCopies(out, folder) {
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

export async function measure(session, { tenth, genome }) {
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
