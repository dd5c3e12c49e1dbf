import { join } from 'node:path';
import { EPICSEG } from '../../common/paths.ts';
import { readRows } from '../../common/rows.ts';
import { GENOME, type Inputs } from '../inputs.ts';
import { epicseg, timed, type Run } from '../measure.ts';
import { linkSamples } from '../samples.ts';
import { segment } from '../segment.ts';
import type { Session } from '../session.ts';
import { timesAsMuch, type Row } from '../table.ts';
import { conditions, diff } from './diff.ts';
import { studyOf } from './study.ts';

const FACTOR = 10;

/** The inputs of one size. */
interface Paths {
  bam: string;
  counts: string[];
  tracks: string;
  genes: string;
  replicates: string;
  study: string;
}

type Command = (out: string) => Promise<Run>;

export const programs = ['samtools'];
export const method =
  'every command that reads bins, on the inputs of the other cases and on a tenth of each: ' +
  '5 M bins for `getcounts`, 3 M for `run`, and 15 M for the others.';

async function inputsAt(inputs: Inputs, divisor: number): Promise<Paths> {
  const bins = GENOME / divisor;
  return {
    bam: await inputs.bam(10_000_000 / divisor),
    counts: [await inputs.counts(bins), await inputs.counts(bins, { seed: 2 })],
    tracks: await inputs.bedGraphs(bins),
    genes: await inputs.genes(bins, 60_000 / divisor),
    replicates: await conditions(inputs, bins, 2),
    study: await studyOf(inputs, bins / 5),
  };
}

export const prepare = async (inputs: Inputs): Promise<Paths[]> => [
  await inputsAt(inputs, 1),
  await inputsAt(inputs, FACTOR),
];

async function commandsOn(session: Session, paths: Paths): Promise<Record<string, Command>> {
  const { bam, counts, tracks, genes, replicates, study } = paths;
  const list = join(tracks, 'file_list.txt');
  const [[signal, control], [other]] = readRows(list).map((row) => row.map((name) => join(tracks, name)));
  const beds: string[] = [];
  for (const own of counts)
    beds.push(join((await segment(session.folder(), own, '-n', 15)).out, 'segmentation.bed'));
  const model = ['-m', join(beds[0], '..', 'model.txt')];
  const matrix = ['-c', join(counts[0], 'counts.txt'), '-r', join(counts[0], 'regions.bed')];
  return {
    getcounts: (out) => epicseg(out, 'getcounts', '-m', `H3K36me3:${bam}`),
    normalizecounts: (out) =>
      epicseg(
        out,
        'normalizecounts',
        ...linkSamples(out, counts, 2).flatMap((name) => ['-c', `${name}.txt`]),
      ),
    s3norm: (out) => epicseg(out, 's3norm', '-t', list, '--outdir', '.'),
    's3norm-pair': (out) => epicseg(out, 's3norm-pair', '-r', signal, '-t', other, '-o', 'pair'),
    nbp: (out) => epicseg(out, 'nbp', signal, control, 'scores.bedgraph'),
    segment: (out) => segment(out, counts[0], '-n', 15),
    score: (out) => epicseg(out, 'score', ...matrix, ...model),
    report: (out) => epicseg(out, 'report', ...model, '-s', beds[0], '--annot', `genes:${genes}`),
    compare: (out) =>
      timed(process.execPath, [EPICSEG, 'compare', `a:${beds[0]}`, `b:${beds[1]}`], { cwd: out }),
    diff: (out) => diff(out, replicates, 2),
    run: (out) => epicseg(out, 'run', '--samples', join(study, 'samples.tsv'), '-n', 15),
  };
}

export async function measure(session: Session, [whole, tenth]: Paths[]): Promise<Row[]> {
  const [large, small] = [await commandsOn(session, whole), await commandsOn(session, tenth)];
  const rows: Row[] = [];
  for (const name of Object.keys(large)) {
    const [ours, less] = await session.sideBySide(large[name], small[name]);
    const [title, peer] = [`\`${name}\`, ten times the bins`, { ...less, name: 'a tenth' }];
    rows.push(
      timesAsMuch(title, ours, peer, FACTOR),
      timesAsMuch(`${title}, peak memory`, ours, peer, FACTOR, 'MB'),
    );
  }
  return rows;
}
