import { GENOME, type Inputs } from '../inputs.ts';
import { epicseg, gawk, together, type Cost } from '../measure.ts';
import { linkSamples } from '../samples.ts';
import type { Session } from '../session.ts';
import { timesAsMuch, under, type Row } from '../table.ts';

const RUNS = 5;

export const programs = ['gawk'];
export const method =
  "seeds 1 and 2 of `simulate.ts counts DIR 15000000`, text in and text out; `gawk '{s+=$4}'` only reads them. " +
  'Each run is held to the run of gawk that follows it.';

export const prepare = async (inputs: Inputs): Promise<string[]> => [
  await inputs.counts(GENOME),
  await inputs.counts(GENOME, { seed: 2 }),
];

export async function measure(session: Session, genomes: string[]): Promise<Row[]> {
  const pairs: { ours: Cost; peer: Cost }[] = [];
  for (let run = 0; run < RUNS; run++) {
    const ours = await session.inFolder((out) =>
      epicseg(
        out,
        'normalizecounts',
        ...linkSamples(out, genomes, 2).flatMap((name) => ['-c', `${name}.txt`]),
      ),
    );
    pairs.push({ ours, peer: await gawk(genomes.map((genome) => `${genome}/counts.txt`)) });
  }
  const [worst] = pairs.toSorted((a, b) => b.ours.seconds / b.peer.seconds - a.ours.seconds / a.peer.seconds);
  return [
    timesAsMuch(
      `\`normalizecounts\`, 2 × 15 M bins, the worst of ${RUNS} runs`,
      worst.ours,
      { ...worst.peer, name: 'gawk' },
      1,
    ),
    under('`normalizecounts`, peak memory', together(...pairs.map(({ ours }) => ours)), 1000),
  ];
}
