import { openSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sum } from '../../common/numbers.ts';
import { BIN, MARKS } from '../../simulate/genome.ts';
import { lineWriter } from '../../simulate/lines.ts';
import { generator } from '../../simulate/random.ts';
import { sequenceSource } from '../../simulate/sam.ts';
import { GENOME, type Inputs } from '../inputs.ts';
import { epicseg, timed, type Cost } from '../measure.ts';
import type { Session } from '../session.ts';
import { timesAsMuch, type Row } from '../table.ts';

const BINS = GENOME / 5;
const SEEDS = [1, 2];
/** A read that starts in so many first bases of a bin is still in it when it has been shifted. */
const STARTS = 120;

export const programs = ['samtools'];
export const method =
  `\`run -n 15\` with and without \`--compress\`, on BAM files that hold the reads of \`simulate.ts counts DIR ${BINS}\` with \`--read-seed\` 1 and 2. ` +
  'The disk is that of the whole output folder.';

/** Writes sorted SAM with the counts of one mark of a simulation, and closes it. */
function writeReads(fd: number, simulation: string, mark: number): void {
  const regions = readFileSync(join(simulation, 'regions.bed'), 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  const text = readFileSync(join(simulation, 'counts.txt'));
  const [out, random] = [lineWriter(fd), generator(mark + 1)];
  const sequence = sequenceSource(random);
  out.write('@HD\tVN:1.6\tSO:coordinate');
  for (const [chrom, , end] of regions) out.write(`@SQ\tSN:${chrom}\tLN:${end}`);
  let at = text.indexOf('\n') + 1;
  for (const [chrom, start, end] of regions) {
    for (let bin = Number(start); bin < Number(end); bin += BIN) {
      const next = text.indexOf('\n', at) + 1;
      const length = Number(text.toString('latin1', at, next).split('\t')[mark]);
      for (const offset of Array.from({ length }, () => random.below(STARTS)).sort((a, b) => a - b))
        out.write(
          `*\t0\t${chrom}\t${bin + offset + 1}\t42\t50M\t*\t0\t0\t${sequence(bin + offset + 1, '50M')}`,
        );
      at = next;
    }
  }
  out.close();
}

export const studyOf = (inputs: Inputs, bins: number): Promise<string> =>
  inputs.cached(`study-${inputs.scaled(bins)}`, async (cwd) => {
    const sheet = ['sample\tmark\tpath\n'];
    for (const seed of SEEDS) {
      const simulation = await inputs.counts(bins, { readSeed: seed });
      for (const [column, mark] of MARKS.entries()) {
        const bam = `s${seed}_${mark}.bam`;
        writeReads(openSync(join(cwd, 'reads.sam'), 'w'), simulation, column);
        await timed('samtools', ['view', '-@2', '-1', '-o', bam, 'reads.sam'], { cwd });
        await timed('samtools', ['index', bam], { cwd });
        sheet.push(`s${seed}\t${mark}\t${bam}\n`);
      }
    }
    rmSync(join(cwd, 'reads.sam'));
    writeFileSync(join(cwd, 'samples.tsv'), sheet.join(''));
  });

export const prepare = (inputs: Inputs): Promise<string> => studyOf(inputs, BINS);

/** Its `megabytes` are those that it leaves on disk. */
async function runStudy(out: string, reads: string, ...flags: string[]): Promise<Cost> {
  const { seconds } = await epicseg(out, 'run', '--samples', join(reads, 'samples.tsv'), '-n', 15, ...flags);
  const files = readdirSync(out, { recursive: true, encoding: 'utf8' });
  return { seconds, megabytes: sum(files.map((file) => statSync(join(out, file)).size)) / 1e6 };
}

export async function measure(session: Session, reads: string): Promise<Row[]> {
  const [compressed, plain] = await session.sideBySide(
    (out) => runStudy(out, reads, '--compress'),
    (out) => runStudy(out, reads),
  );
  const [title, peer] = ['`run --compress`, 2 × 3 M bins', { ...plain, name: 'without it' }];
  return [
    timesAsMuch(`${title}, disk`, compressed, peer, 0.25, 'MB'),
    timesAsMuch(title, compressed, peer, 1.1),
  ];
}
