import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { GENOME, type Inputs } from '../inputs.ts';
import { THREADS, timed } from '../measure.ts';
import { segment } from '../segment.ts';
import type { Session } from '../session.ts';
import { timesAsMuch, type Row } from '../table.ts';

/** Debian's python3-pybigwig is for this one. */
const PYTHON = '/usr/bin/python3';
const PEER = fileURLToPath(new URL('../pybigwig.py', import.meta.url));

export const method =
  'the whole of `segment --notrain --noreport --hub` on 15 M bins and 8 marks, which also reads the counts, decodes them and writes the states as BED and bigBed. pyBigWig (Debian: python3-pybigwig, python3-numpy) gets each mark as a NumPy file, and writes it in fixed steps with zoom levels, in two processes.';

export const prepare = (inputs: Inputs): Promise<string> => inputs.counts(GENOME);

export async function measure(session: Session, counts: string): Promise<Row[]> {
  const arrays = session.folder();
  await timed(PYTHON, [PEER, 'prepare', join(counts, 'counts.txt'), arrays]);
  const trained = await segment(session.folder(), counts, '-n', 15, '--nodecode');
  const flags = ['-m', join(trained.out, 'model.txt'), '--notrain', '--noreport', '--hub', 'hg38'];
  const [ours, peer] = await session.sideBySide(
    (out) => segment(out, counts, ...flags),
    (out) => timed(PYTHON, [PEER, 'write', arrays, join(counts, 'regions.bed'), THREADS], { cwd: out }),
  );
  return [
    timesAsMuch(
      '`segment --notrain --hub`, 15 M bins',
      ours,
      { ...peer, name: 'pyBigWig, the bigWigs alone' },
      1,
    ),
  ];
}
