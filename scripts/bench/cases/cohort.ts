import { join } from 'node:path';
import { GENOME, type Inputs } from '../inputs.ts';
import { epicseg, together, type Cost } from '../measure.ts';
import { linkSamples } from '../samples.ts';
import type { Session } from '../session.ts';
import { timesAsMuch, under, type Row } from '../table.ts';

const SAMPLES = 40;
const GENOMES = [{ seed: 1 }, { seed: 2 }, { seed: 3, depth: 0.6 }, { seed: 4, depth: 1.6 }];

export const method =
  `\`normalizecounts\`, then a joint \`segment -n 15\` with its report, run once. The ${SAMPLES} samples are hard links to four simulated ` +
  'genomes (seeds 1 to 4, at 1, 1, 0.6 and 1.6 times the depth), ten each; every one is read, normalized, written and decoded by itself.';

export async function prepare(inputs: Inputs): Promise<string[]> {
  const folders: string[] = [];
  for (const options of GENOMES) folders.push(await inputs.counts(GENOME, options));
  return folders;
}

async function analyse(out: string, genomes: string[], count: number): Promise<Cost> {
  const names = linkSamples(out, genomes, count);
  const normalized = names.flatMap((name) => ['-c', `${name}:${name}_norm.txt`]);
  return together(
    await epicseg(out, 'normalizecounts', ...names.flatMap((name) => ['-c', `${name}.txt`])),
    await epicseg(out, 'segment', ...normalized, '-r', join(genomes[0], 'regions.bed'), '-n', 15),
  );
}

export async function measure(session: Session, genomes: string[]): Promise<Row[]> {
  const one = await session.inFolder((out) => analyse(out, genomes, 1));
  const all = await session.inFolder((out) => analyse(out, genomes, SAMPLES));
  const measure = `Normalize, train and decode ${SAMPLES} × 15 M bins`;
  return [
    timesAsMuch(measure, all, { ...one, name: 'one sample' }, SAMPLES),
    under(`${measure}, peak memory`, all, 2000),
  ];
}
