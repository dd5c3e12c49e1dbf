import { writeFileSync } from 'node:fs';
import { readRows } from '../common/rows.ts';
import type { Random } from '../simulate/random.ts';

/** Copies a count matrix, keeping each read with probability `share`, as a shallower library would. */
export function thinCounts(from: string, to: string, share: number, random: Random): void {
  const [marks, ...rows] = readRows(from);
  const thin = (cell: string): number => {
    const reads = Number(cell);
    if (!Number.isInteger(reads)) throw new Error(`${from} cannot be thinned: ${cell} is not a count.`);
    let kept = 0;
    for (let read = 0; read < reads; read++) if (random.uniform() < share) kept++;
    return kept;
  };
  writeFileSync(
    to,
    [marks, ...rows.map((row) => row.map(thin))].map((row) => `${row.join('\t')}\n`).join(''),
  );
}
