import { BIN } from './genome.ts';
import { lineWriter } from './lines.ts';
import { generator } from './random.ts';

/** Every chromosome repeats these many bases, which is far more than a compressor looks back. */
const PERIOD = 4_000_000;
const WRONG_READS = 0.2;

/** Writes a genome as FASTA to `fd`, and closes it. Returns a function that gives the bases of an alignment. */
export function simulateReference(
  fd: number,
  genome: readonly { name: string; size: number }[],
  seed: number,
): (pos: number, cigar: string) => string {
  const random = generator(seed);
  const anyBases = (length: number): string => Array.from({ length }, () => 'ACGT'[random.below(4)]).join('');
  const twice = anyBases(PERIOD).repeat(2);
  const basesAt = (start: number, length: number): string =>
    twice.slice(start % PERIOD, (start % PERIOD) + length);

  const out = lineWriter(fd);
  for (const { name, size } of genome) {
    out.write(`>${name}`);
    for (let bin = 0; bin < size; bin++) out.write(basesAt(bin * BIN, BIN));
  }
  out.close();

  return (pos, cigar) => {
    let [bases, at] = ['', pos - 1];
    for (const [, digits, operation] of cigar.matchAll(/(\d+)(\D)/g)) {
      const length = Number(digits);
      if (operation !== 'D') bases += operation === 'M' ? basesAt(at, length) : anyBases(length);
      if (operation === 'M' || operation === 'D') at += length;
    }
    if (random.uniform() >= WRONG_READS) return bases;
    const wrong = random.below(bases.length);
    return bases.slice(0, wrong) + anyBases(1) + bases.slice(wrong + 1);
  };
}
