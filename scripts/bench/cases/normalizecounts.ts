import { GENOME, type Inputs } from '../inputs.ts';
import { epicseg, gawk } from '../measure.ts';
import { linkSamples } from '../samples.ts';
import type { Session } from '../session.ts';
import { timesAsMuch, under, type Row } from '../table.ts';

export const programs = ['gawk'];
export const method =
  "seeds 1 and 2 of `simulate.ts counts DIR 15000000`, text in and text out; `gawk '{s+=$4}'` only reads them.";

export const prepare = async (inputs: Inputs): Promise<string[]> => [
  await inputs.counts(GENOME),
  await inputs.counts(GENOME, { seed: 2 }),
];

export async function measure(session: Session, genomes: string[]): Promise<Row[]> {
  const [ours, peer] = await session.sideBySide(
    (out) =>
      epicseg(
        out,
        'normalizecounts',
        ...linkSamples(out, genomes, 2).flatMap((name) => ['-c', `${name}.txt`]),
      ),
    () => gawk(genomes.map((genome) => `${genome}/counts.txt`)),
  );
  return [
    timesAsMuch('`normalizecounts`, 2 × 15 M bins', ours, { ...peer, name: 'gawk' }, 1),
    under('`normalizecounts`, peak memory', ours, 1000),
  ];
}
