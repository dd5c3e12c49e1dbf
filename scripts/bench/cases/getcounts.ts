import type { Inputs } from '../inputs.ts';
import { epicseg, THREADS, timed } from '../measure.ts';
import type { Session } from '../session.ts';
import { timesAsMuch, under, type Row } from '../table.ts';

export const programs = ['samtools'];
export const method = 'one indexed BAM of `simulate.ts sam 10000000`, counted over all its chromosomes.';

export const prepare = (inputs: Inputs): Promise<string> => inputs.bam(10_000_000);

export async function measure(session: Session, bam: string): Promise<Row[]> {
  const [ours, peer] = await session.sideBySide(
    (out) => epicseg(out, 'getcounts', '-m', `H3K36me3:${bam}`),
    () => timed('samtools', ['view', '-c', `-@${THREADS}`, bam]),
  );
  return [
    timesAsMuch('`getcounts`, 10 M reads', ours, { ...peer, name: '`samtools view -c -@2`' }, 1.1),
    under('`getcounts`, peak memory', ours, 400),
  ];
}
