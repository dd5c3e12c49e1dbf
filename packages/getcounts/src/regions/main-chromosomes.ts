import { sum } from '@epicseg/core';
import type { Chromosome } from '../alignments/index.ts';

const PREFIX = '(chr(omosome)?[_.-]?)?';
/** 7, 2L, 3B, X, Y1, XIV, linkage groups, and the A1 or C09 of cats and cabbages. */
const NUMBERED = new RegExp(
  `^${PREFIX}(\\d{1,3}[a-z]{0,2}|[xyzw]\\d?|[ivx]+|lg[a-z\\d]+|[a-h]\\d{1,2})$`,
  'i',
);
const ORGANELLE = new RegExp(
  `^${PREFIX}(m|mt|mtdna|mito.*|c|pt|pltd|chloro.*|plastid.*)$|^NC_(012920|001807|005089)`,
  'i',
);
const SCAFFOLD =
  /scaffold|contig|random|decoy|^(chr)?un|_(alt|fix|hap\d*)$|^hla-|^hs3\dd\d|ebv$|^n[tw]_|^(gl|ki|jh|kz|kn)\d+/i;
/** A sequence of unknown kind that is this much shorter than the longest is no chromosome. */
const LEAST_SHARE = 1 / 1000;

export function isOrganelle(name: string): boolean {
  return ORGANELLE.test(name);
}

/** Unlike `pattern.test`, it keeps no state between names. */
export function matching(pattern: RegExp): (name: string) => boolean {
  return (name) => name.search(pattern) >= 0;
}

function totalLength(chromosomes: readonly Chromosome[]): number {
  return sum(chromosomes.map(({ length }) => length));
}

/**
 * The numbered and sex chromosomes. Where a genome is not named that way, all long sequences but
 * organelles and scaffolds; where it has only scaffolds, those.
 */
export function mainChromosomes(chromosomes: readonly Chromosome[]): Chromosome[] {
  const nuclear = chromosomes.filter(({ name }) => !isOrganelle(name));
  const placed = nuclear.filter(({ name }) => !SCAFFOLD.test(name));
  const numbered = placed.filter(({ name }) => NUMBERED.test(name));
  if (10 * totalLength(placed) < totalLength(nuclear) && numbered.length === 0) return nuclear;
  if (2 * totalLength(numbered) >= totalLength(placed)) return numbered;
  const longest = placed.reduce((most, { length }) => Math.max(most, length), 0);
  return placed.filter(({ name, length }) => NUMBERED.test(name) || length >= longest * LEAST_SHARE);
}
