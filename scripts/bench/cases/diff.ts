import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { simulateConditions } from '../../simulate/conditions.ts';
import { GENOME, TENTH, type Inputs } from '../inputs.ts';
import { epicseg, type Run } from '../measure.ts';
import type { Session } from '../session.ts';
import { timesAsMuch, under, type Row } from '../table.ts';

const MANY = 10;

export const method =
  'Two simulated conditions with 600 changes in a million bins, normalized, and a model of 15 states trained on two of the matrices. ' +
  'Decoding is `segment --notrain --noreport`.';

const namesOf = (replicates: number): string[] =>
  ['A', 'B'].flatMap((condition) => Array.from({ length: replicates }, (_, i) => `${condition}${i + 1}`));

export function conditions(inputs: Inputs, size: number, replicates: number): Promise<string> {
  const bins = inputs.scaled(size);
  return inputs.cached(`conditions-${bins}-${replicates}`, async (folder) => {
    const depths = Array<number>(replicates).fill(1);
    simulateConditions(folder, { bins, depths: [depths, depths] });
    const names = namesOf(replicates);
    await epicseg(folder, 'normalizecounts', ...names.flatMap((name) => ['-c', `${name}.txt`]));
    for (const name of names) rmSync(join(folder, `${name}.txt`));
    await epicseg(
      folder,
      'segment',
      '-c',
      'A:A1_norm.txt',
      '-c',
      'B:B1_norm.txt',
      '-r',
      'regions.bed',
      '-n',
      15,
      '--nodecode',
    );
  });
}

export async function prepare(inputs: Inputs): Promise<string[]> {
  return [await conditions(inputs, GENOME, 2), await conditions(inputs, TENTH, MANY)];
}

function inputFlags(folder: string, replicates: number, labelOf: (name: string) => string): string[] {
  const counts = namesOf(replicates).flatMap((name) => [
    '-c',
    `${labelOf(name)}:${join(folder, `${name}_norm.txt`)}`,
  ]);
  return [...counts, '-r', join(folder, 'regions.bed'), '-m', join(folder, 'model.txt')];
}

export const diff = (out: string, folder: string, replicates: number): Promise<Run> =>
  epicseg(out, 'diff', ...inputFlags(folder, replicates, (name) => name[0]));

export async function measure(session: Session, [genome, tenth]: string[]): Promise<Row[]> {
  const [ours, decoding] = await session.sideBySide(
    (out) => diff(out, genome, 2),
    (out) => epicseg(out, 'segment', '--notrain', '--noreport', ...inputFlags(genome, 2, String)),
  );
  const many = await session.inFolder((out) => diff(out, tenth, MANY));
  const few = await session.inFolder((out) => diff(out, tenth, 2));
  const title = '`diff`, 2 × 2 × 15 M bins';
  return [
    timesAsMuch(title, ours, { ...decoding, name: 'decoding the four' }, 2),
    under(`${title}, peak memory`, ours, 1500),
    timesAsMuch(
      `\`diff\`, 2 × ${MANY} × 1.5 M bins, peak memory`,
      many,
      { ...few, name: '2 × 2' },
      1.15,
      'MB',
    ),
  ];
}
