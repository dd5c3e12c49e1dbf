import { openSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { simulateSam } from '../../simulate/sam.ts';
import type { Inputs } from '../inputs.ts';
import { epicseg, THREADS, timed, type Argument, type Run } from '../measure.ts';
import type { Session } from '../session.ts';
import { timesAsMuch, under, type Row } from '../table.ts';

export const programs = ['samtools'];
export const method =
  "the reads of `simulate.ts sam 10000000` with bases that follow a reference, as CRAM with samtools' defaults.";

/** Left alone, samtools looks for a CRAM's reference on the network. */
function samtools(cwd: string, ...args: Argument[]): Promise<Run> {
  const nowhere = join(cwd, 'no-references', '%s');
  return timed('samtools', args, { cwd, env: { ...process.env, REF_PATH: nowhere, REF_CACHE: nowhere } });
}

export async function prepare(inputs: Inputs): Promise<string> {
  const reads = inputs.scaled(10_000_000);
  const folder = await inputs.cached(`cram-${reads}`, async (cwd) => {
    const create = (name: string): number => openSync(join(cwd, name), 'w');
    simulateSam(create('reads.sam'), { reads, fasta: create('genome.fa') });
    await samtools(cwd, 'view', '-@2', '-C', '-T', 'genome.fa', '-o', 'reads.cram', 'reads.sam');
    rmSync(join(cwd, 'reads.sam'));
  });
  return join(folder, 'reads.cram');
}

export async function measure(session: Session, cram: string): Promise<Row[]> {
  const [ours, peer] = await session.sideBySide(
    (out) => epicseg(out, 'getcounts', '-m', `H3K36me3:${cram}`),
    () => samtools(dirname(cram), 'view', '-c', `-@${THREADS}`, '-T', 'genome.fa', cram),
  );
  return [
    timesAsMuch('`getcounts`, 10 M reads as CRAM', ours, { ...peer, name: '`samtools view -c -@2`' }, 3),
    under('`getcounts` on CRAM, peak memory', ours, 400),
  ];
}
