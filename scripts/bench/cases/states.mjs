import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TENTH } from '../inputs.mjs';
import { recoveredTruth, segment } from '../segment.mjs';
import { row } from '../table.mjs';

const SEEDS = [1, 2, 3, 4, 5];

export const method =
  'the adjusted Rand index against the true states of `simulate.mjs counts DIR 1500000 SEED`, which has 15.';

export async function prepare(inputs) {
  const folders = [];
  for (const seed of SEEDS) folders.push(await inputs.counts(TENTH, { seed }));
  return folders;
}

async function chosenSize(out, counts) {
  await segment(out, counts, '-n', 'auto', '--nodecode', '--noreport');
  return Number(readFileSync(join(out, 'model.txt'), 'utf8').match(/^nstates\n(\d+)/m)[1]);
}

export async function measure(session, folders) {
  const indices = [];
  for (const counts of folders) indices.push(await recoveredTruth(session, counts));
  const size = await session.inFolder((out) => chosenSize(out, folders[0]));
  const shown = indices.map((index) => index.toFixed(3)).join(', ');
  return [
    row(Math.min(...indices) >= 0.9, '`segment -n 15`, index for seeds 1 to 5', shown, '', '', '≥ 0.90'),
    row(size >= 13 && size <= 18, '`segment -n auto`, states for seed 1', size, '', '', '13 to 18'),
  ];
}
