// The nuclear chromosomes of a genome, from nothing but the names and lengths in a header.
import { sum } from '@epicseg/core';
import type { Chromosome } from '../alignments/index.ts';
import { isAccession, nuclearAccessions } from './accessions.ts';
import { genomeOf, isAlternative, isOrganelle, isScaffold } from './names.ts';

/** A sequence of unknown kind that is this much shorter than the longest is no chromosome. */
const LEAST_SHARE = 1 / 1000;
const MOST_GENOMES = 3;

const totalLength = (chromosomes: readonly Chromosome[]): number =>
  sum(chromosomes.map(({ length }) => length));
const longest = (chromosomes: readonly Chromosome[]): number =>
  chromosomes.reduce((most, { length }) => Math.max(most, length), 0);
const medianLength = (chromosomes: readonly Chromosome[]): number =>
  chromosomes.map(({ length }) => length).sort((a, b) => a - b)[chromosomes.length >> 1];

function withoutOrganelles(chromosomes: readonly Chromosome[]): Chromosome[] {
  const names = new Set(chromosomes.map(({ name }) => name));
  return chromosomes.filter(({ name, length }) => !isOrganelle(name, names, length));
}

/** A spike-in is joined under a prefix or a suffix, or else in the other spelling, where "chrX" and "X" meet. */
function mainGenome(numbered: readonly Chromosome[]): Chromosome[] {
  const names = new Set(numbered.map(({ name }) => name));
  const hasBothSpellings = numbered.some(({ name }) => names.has(`chr${name}`));
  const genomes = new Map<string | undefined, Chromosome[]>();
  for (const chromosome of numbered) {
    const { name } = chromosome;
    const key = genomeOf(name) || (hasBothSpellings && /^chr/.test(name) ? 'chr' : '');
    if (!genomes.get(key)?.push(chromosome)) genomes.set(key, [chromosome]);
  }
  const plain = ['chr', ''].map((key) => genomes.get(key)).filter((genome) => genome !== undefined);
  // Assemblers' names end in a number too, but each under another prefix.
  const candidates = plain.length > 0 ? plain : genomes.size <= MOST_GENOMES ? [...genomes.values()] : [];
  return candidates.sort((a, b) => totalLength(b) - totalLength(a))[0] ?? [];
}

function chooseMain(nuclear: readonly Chromosome[]): Chromosome[] {
  const placed = nuclear.filter(({ name }) => !isScaffold(name));
  const numbered = mainGenome(placed.filter(({ name }) => genomeOf(name) !== undefined));
  if (10 * totalLength(placed) < totalLength(nuclear) && numbered.length === 0)
    return nuclear.filter(({ name, length }) => !(/^NC_/.test(name) && length < 1e6));

  const others = placed.filter(({ name }) => numbered.length === 0 || genomeOf(name) === undefined);
  const top = Math.max(longest(numbered), longest(others));
  if (numbered.length > 0 && totalLength(numbered) >= totalLength(others)) {
    const [affix, least] = [genomeOf(numbered[0].name), medianLength(numbered) / 4];
    const isAkin = ({ name, length }: Chromosome): boolean =>
      affix
        ? name.includes(affix) && length >= top * LEAST_SHARE
        : /^chr(?!U)[^_]+$/i.test(name) && length >= least;
    return [...numbered, ...others.filter(isAkin)];
  }
  // RefSeq has the arms of the fly's chromosomes as contigs.
  const arms = nuclear.filter(({ name, length }) => /^NT_/.test(name) && 4 * length >= top);
  return [
    ...numbered,
    ...nuclearAccessions([...others.filter(({ name }) => isAccession(name)), ...arms], top),
    ...others.filter(({ name, length }) => !isAccession(name) && length >= top * LEAST_SHARE),
  ];
}

/**
 * The numbered and sex chromosomes, of one genome if several are joined. Where a genome is not named that way, all
 * long sequences but organelles and scaffolds; where it has only scaffolds, those.
 */
export function mainChromosomes(chromosomes: readonly Chromosome[]): Chromosome[] {
  const main = new Set(chooseMain(withoutOrganelles(chromosomes)));
  return chromosomes.filter((chromosome) => main.has(chromosome));
}

/** What `main` lacks that a user may miss, longest first: long sequences, or all if together they are much. */
export function missedSequences(
  chromosomes: readonly Chromosome[],
  main: readonly Chromosome[],
): Chromosome[] {
  const kept = new Set(main);
  const left = withoutOrganelles(chromosomes)
    .filter((chromosome) => !kept.has(chromosome) && !isAlternative(chromosome.name))
    .sort((a, b) => b.length - a.length);
  if (10 * totalLength(left) > totalLength(main) && totalLength(left) >= 1e5) return left;
  // An unplaced scaffold has to be longer to be worth a warning than what may be a small chromosome.
  const least = medianLength(main) / 10;
  return left.filter(
    ({ name, length }) => length >= (isScaffold(name) ? Math.max(least, 1e5) : Math.min(least, 1e6)),
  );
}
