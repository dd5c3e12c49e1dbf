// Writes fixtures/: simulated ChIP-seq of five marks on a 2 Mb genome, its genes and its true states.
import { writeFileSync } from 'node:fs';
import { bgzf, encodeBam, type Chromosome, type Read } from './fixtures/bam-writer.ts';
import { MARKS, STATES, type State } from './fixtures/states.ts';
import type { Interval } from './measures/segments.ts';

const BIN = 200;
const READ_LENGTH = 50;
const MAIN = [
  { name: 'chr1', length: 1_200_000 },
  { name: 'chr2', length: 800_000 },
];
const CHROMOSOMES = [...MAIN, { name: 'chrM', length: 16_569 }, { name: 'chrUn_scaffold1', length: 20_000 }];

/** `genic` says whether it is part of a gene. */
type Stretch = [state: State, bins: number, genic?: boolean];
type PlacedRead = Read & { chrom: number };

interface Segment extends Interval {
  state: State;
  genic?: boolean;
}

interface Gene extends Interval {
  strand: '+' | '-';
}

// The minimal standard generator of Park and Miller.
let seed = 20_150_724;
const uniform = (): number => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
const between = (least: number, most: number): number => least + Math.floor(uniform() * (most - least + 1));

function poisson(mean: number): number {
  let count = 0;
  for (let product = uniform(); product > Math.exp(-mean); product *= uniform()) count++;
  return count;
}

/** A gamma variate with mean 1: how much of a bin's chromatin reaches the library, for all marks alike. */
const accessibility = (): number => -Math.log(uniform() * uniform() * uniform() * uniform()) / 4;

/** A stretch of chromatin from 5' to 3'. */
function locus(): Stretch[] {
  const kind = uniform();
  if (kind < 0.15) return [['heterochromatin', between(60, 200), false]];
  if (kind < 0.35) return [['polycomb', between(50, 150), true]];
  return [
    ['enhancer', between(4, 10), false],
    ['quiescent', between(10, 40), false],
    ['promoter', between(2, 4), false],
    ['promoter', between(4, 8), true],
    ['transcribed', between(40, 140), true],
  ];
}

/** Loci on either strand with quiescent gaps between them, up to the chromosome's end. */
function landscape({ name: chrom, length }: Chromosome): { segments: Segment[]; genes: Gene[] } {
  const segments: Segment[] = [];
  const genes: Gene[] = [];
  let end = 0;
  const append = ([state, bins, genic]: Stretch): Segment => {
    segments.push({ chrom, start: end, end: (end += bins * BIN), state, genic });
    return segments[segments.length - 1];
  };
  while (end < length - 80_000) {
    append(['quiescent', between(30, 150)]);
    const strand = uniform() < 0.5 ? '+' : '-';
    const body = (strand === '+' ? locus() : locus().reverse()).map(append).filter(({ genic }) => genic);
    if (body.length > 0) genes.push({ chrom, start: body[0].start, end: body[body.length - 1].end, strand });
  }
  append(['quiescent', (length - end) / BIN]);
  return { segments, genes };
}

/** One end of a fragment of 150 bases. */
function sequence(chrom: number, midpoint: number): PlacedRead {
  const reverse = uniform() < 0.5;
  const start = reverse ? midpoint + 76 - READ_LENGTH : midpoint - 75;
  const mapq = uniform() < 0.1 ? between(0, 29) : 42;
  return { chrom, start, flags: reverse ? 16 : 0, mapq, cigar: `${READ_LENGTH}M` };
}

function readsByMark(segments: readonly Segment[]): Read[][] {
  const reads = MARKS.map((): PlacedRead[] => []);
  for (const { chrom, start, end, state } of segments) {
    const index = CHROMOSOMES.findIndex(({ name }) => name === chrom);
    for (let bin = start; bin < end; bin += BIN) {
      const scale = accessibility();
      STATES[state].forEach((mean, mark) => {
        for (let n = poisson(mean * scale); n > 0; n--)
          reads[mark].push(sequence(index, bin + between(0, BIN - 1)));
      });
    }
  }
  const fits = ({ chrom, start }: PlacedRead): boolean =>
    start >= 0 && start + READ_LENGTH <= CHROMOSOMES[chrom].length;
  return reads.map((list) => list.filter(fits).sort((a, b) => a.chrom - b.chrom || a.start - b.start));
}

const write = (name: string, content: string | Buffer): void =>
  writeFileSync(new URL(`../fixtures/${name}`, import.meta.url), content);
const writeBed = (name: string, rows: (string | number)[][]): void =>
  write(name, rows.map((row) => `${row.join('\t')}\n`).join(''));

const landscapes = MAIN.map(landscape);
const segments = landscapes.flatMap((part) => part.segments);
const genes = landscapes.flatMap((part) => part.genes);
const mitochondrion: Segment = { chrom: 'chrM', start: 0, end: 16_400, state: 'quiescent' };

readsByMark([...segments, mitochondrion]).forEach((reads, mark) =>
  write(`${MARKS[mark]}.bam`, bgzf(encodeBam(CHROMOSOMES, reads))),
);
writeBed(
  'genes.bed',
  genes.map(({ chrom, start, end, strand }, i) => [chrom, start, end, `gene${i + 1}`, 0, strand]),
);
writeBed(
  'true_states.bed',
  segments.map(({ chrom, start, end, state }) => [chrom, start, end, state]),
);
