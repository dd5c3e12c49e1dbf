import { TENTH, type Inputs } from '../inputs.ts';
import { recoveredTruth } from '../segment.ts';
import type { Session } from '../session.ts';
import { row, type Row } from '../table.ts';

const SEEDS = [1, 2, 3, 4, 5];

export const method =
  'the adjusted Rand index against the true states of `simulate.ts counts DIR 1500000 SEED`, which has 15.';

export async function prepare(inputs: Inputs): Promise<string[]> {
  const folders: string[] = [];
  for (const seed of SEEDS) folders.push(await inputs.counts(TENTH, { seed }));
  return folders;
}

export async function measure(session: Session, folders: string[]): Promise<Row[]> {
  const indices: number[] = [];
  for (const counts of folders) indices.push((await recoveredTruth(session, counts, 15)).index);
  const sizes: number[] = [];
  for (const counts of folders) sizes.push((await recoveredTruth(session, counts, 'auto')).nstates);
  const shown = indices.map((index) => index.toFixed(3)).join(', ');
  return [
    row(Math.min(...indices) >= 0.96, '`segment -n 15`, index for seeds 1 to 5', shown, '', '', '≥ 0.96'),
    row(
      sizes.every((size) => size >= 13 && size <= 18),
      '`segment -n auto`, states for seeds 1 to 5',
      sizes.join(', '),
      '',
      '',
      '13 to 18',
    ),
  ];
}
