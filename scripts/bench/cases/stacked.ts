import { readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readLines } from '../../common/rows.ts';
import { sampleNames, simulateStacked } from '../../simulate/stacked.ts';
import { indexAgainstTruth } from '../../simulate/truth.ts';
import { binarize, chromhmm, iterationsOf } from '../chromhmm.ts';
import { TENTH, type Inputs } from '../inputs.ts';
import { epicseg, THREADS, type Argument, type Run } from '../measure.ts';
import type { Session } from '../session.ts';
import { row, timesAsFast, type Row } from '../table.ts';

const SAMPLES = sampleNames(20);
const STATES = 100;
const [FEW, MANY] = [1, 9];
const PEER_ITERATIONS = 3;

interface Paths {
  counts: string;
  binarized: string;
}

interface Ending {
  iterations: number;
  converged: boolean;
}

export const programs = ['ChromHMM'];
export const method =
  `20 samples that share most of their 99 joint states. Our iteration is the difference between \`--maxiter ${MANY}\` and \`${FEW}\` of the default training, from EpiCSeg's start after one step; ` +
  `ChromHMM's is from its log of the first ${PEER_ITERATIONS}, without the first. The whole command is one run, with its report.`;

/** The matrices side by side, as lines. */
function stackedLines(counts: string): string[] {
  const linesOf = (sample: string): string[] =>
    readLines(join(counts, `${sample}.txt`)).map((line, i) =>
      i === 0 ? line.replace(/[^\t]+/g, `${sample}_$&`) : line,
    );
  const matrices = SAMPLES.map(linesOf);
  return matrices[0].map((_, i) => matrices.map((lines) => lines[i]).join('\t'));
}

export async function prepare(inputs: Inputs): Promise<Paths> {
  const bins = inputs.scaled(TENTH);
  const counts = await inputs.cached(`stacked-${bins}`, (dir) => simulateStacked(dir, { bins }));
  const binarized = await inputs.cached(`binarized-${basename(counts)}`, (dir) =>
    binarize(dir, counts, stackedLines(counts)),
  );
  return { counts, binarized };
}

async function segment(out: string, counts: string, ...flags: Argument[]): Promise<Run & Ending> {
  const matrices = SAMPLES.flatMap((sample) => ['-c', `${sample}:${join(counts, `${sample}.txt`)}`]);
  const regions = ['-r', join(counts, 'regions.bed')];
  const run = await epicseg(out, 'segment', '--stacked', ...matrices, ...regions, '-n', STATES, ...flags);
  return { ...run, ...(JSON.parse(readFileSync(join(out, 'run.json'), 'utf8')) as Ending) };
}

async function peerIteration(folder: string, binarized: string): Promise<number> {
  symlinkSync(binarized, join(folder, 'binarized'));
  const quiet = ['-noautoopen', '-nobed', '-nobrowser', '-noenrich', '-noimage'];
  const flags = ['-p', THREADS, '-r', PEER_ITERATIONS, '-d', -1, ...quiet];
  const { stdout } = await chromhmm(folder, 'LearnModel', ...flags, 'binarized', 'out', STATES, 'none');
  return iterationsOf(stdout).secondsPerIteration;
}

export async function measure(session: Session, { counts, binarized }: Paths): Promise<Row[]> {
  const begun = session.folder();
  await segment(begun, counts, '--optimizer', 'em', '--nbtype', 'dirichlet', '--maxiter', 1, '--nodecode');
  const train = (iterations: number) => (out: string) =>
    segment(out, counts, '--model', join(begun, 'model.txt'), '--maxiter', iterations, '--nodecode');
  const [few, many] = await session.sideBySide(train(FEW), train(MANY));
  // A step that is taken back is a whole iteration, which --maxiter counts and the record does not.
  const seconds = (many.seconds - few.seconds) / ((many.converged ? many.iterations : MANY) - FEW);
  const peer = await session.inFolder((folder) => peerIteration(folder, binarized));
  const whole = await session.inFolder(async (out) => ({
    ...(await segment(out, counts)),
    index: indexAgainstTruth(join(out, 'segmentation.bed'), counts),
  }));
  const size = `1.5 M bins × 20 samples × 6 marks × ${STATES} states`;
  const cost = `${whole.seconds.toFixed(1)} s, ${whole.megabytes.toFixed(0)} MB`;
  const recovered = `index against the truth: ${whole.index.toFixed(3)}`;
  return [
    timesAsFast(`One stacked iteration, ${size}`, { seconds }, { name: 'ChromHMM', seconds: peer }, 20),
    row(true, `\`segment --stacked -n ${STATES}\`, the whole command`, cost, recovered, '', 'none'),
  ];
}
