import { BIN, chromosomes, landscape, MARKS } from './genome.ts';
import { lineWriter } from './lines.ts';
import { generator, type Random } from './random.ts';
import { simulateReference } from './reference.ts';

const READ_LENGTH = 50;
const MARK = MARKS.indexOf('H3K36me3');

interface SamOptions {
  reads: number;
  paired?: boolean;
  seed?: number;
  /** A file descriptor for a genome in FASTA, which the bases then follow. Without it they are random. */
  fasta?: number;
}

interface SamRecord {
  id: number;
  flag: number;
  pos: number;
  mapq: number;
  cigar: string;
  /** The fields RNEXT, PNEXT and TLEN. */
  mate: string;
}

/** The one or two records of a fragment that starts in `bin`. */
function fragment(random: Random, id: number, bin: number, paired: boolean): SamRecord[] {
  const pos = bin * BIN + random.below(BIN) + 1;
  const span = 100 + random.below(random.uniform() < 0.01 ? 1200 : 300);
  const flip = random.uniform() < 0.5;
  const duplicate = random.uniform() < 0.05 ? 1024 : 0;
  const mapq = random.uniform() < 0.15 ? random.below(30) : 42;
  const record = (flag: number, pos: number, cigar: string, mate: string): SamRecord => ({
    id,
    flag: flag | duplicate,
    pos,
    mapq,
    cigar,
    mate,
  });
  if (paired) {
    const matePos = pos + span - READ_LENGTH;
    return [
      record(flip ? 163 : 99, pos, '50M', `=\t${matePos}\t${span}`),
      record(flip ? 83 : 147, matePos, '50M', `=\t${pos}\t${-span}`),
    ];
  }
  const cigar = random.uniform() < 0.95 ? '50M' : ['5S45M', '20M2D30M', '24M1I25M'][random.below(3)];
  return [record(flip ? 16 : 0, pos, cigar, '*\t0\t0')];
}

/** Returns a function that gives a read's worth of random `letters`. */
function letterSource(random: Random, letters: string): () => string {
  const pool = Array.from({ length: 1 << 20 }, () => letters[random.below(letters.length)]).join('');
  return () => {
    const start = random.below(pool.length - READ_LENGTH);
    return pool.slice(start, start + READ_LENGTH);
  };
}

/** Returns a function that gives a read's fields SEQ and QUAL. Without a reference, its bases are random. */
export function sequenceSource(
  random: Random,
  reference?: (pos: number, cigar: string) => string,
): (pos: number, cigar: string) => string {
  const randomBases = letterSource(random, 'ACGT');
  const bases = reference ?? randomBases;
  const qualities = letterSource(random, 'IIIIIIIIIIHHHGGFFEDCA?;5#');
  return (pos, cigar) => `${bases(pos, cigar)}\t${qualities()}`;
}

/** Writes about `reads` records of sorted SAM to the file descriptor `fd`, and closes it. */
export function simulateSam(fd: number, { reads, paired = false, seed = 1, fasta }: SamOptions): void {
  const random = generator(seed);
  const out = lineWriter(fd);
  const genome = chromosomes(Math.round(reads / (paired ? 4 : 2)));
  const sequence = sequenceSource(
    random,
    fasta === undefined ? undefined : simulateReference(fasta, genome, seed),
  );
  out.write('@HD\tVN:1.6\tSO:coordinate');
  for (const { name, size } of genome) out.write(`@SQ\tSN:${name}\tLN:${size * BIN}`);
  let fragments = 0;
  for (const { name, size } of genome) {
    const records: SamRecord[] = [];
    // The last bins stay empty, so that no fragment passes the chromosome's end.
    for (const { bin, means, factor } of landscape(size - 8, random)) {
      for (let n = random.poisson(means[MARK] * 1.3 * Math.min(factor, 20)); n > 0; n--)
        records.push(...fragment(random, fragments++, bin, paired));
    }
    for (const { id, flag, pos, mapq, cigar, mate } of records.sort((a, b) => a.pos - b.pos))
      out.write(
        `run1:${id}\t${flag}\t${name}\t${pos}\t${mapq}\t${cigar}\t${mate}\t${sequence(pos, cigar)}\tNM:i:0`,
      );
  }
  out.close();
}
