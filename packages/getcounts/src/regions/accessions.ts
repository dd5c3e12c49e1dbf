// Sequences named by RefSeq or GenBank, whose names do not say which is an organelle.
import type { Chromosome } from '../alignments/index.ts';

const ACCESSION = /^([A-Z]{1,2}_?)(\d{5,9})(\.\d+)?$/;
/** Nuclear chromosomes are submitted together, and get numbers at most this far apart. */
const NEAR = 20;
/** Few organelles pass it. */
const SURELY_NUCLEAR = 2e6;
const LONGEST_SHORT = 1e6;

export function isAccession(name: string): boolean {
  return ACCESSION.test(name);
}

function inSeries(chromosomes: readonly Chromosome[]): Chromosome[][] {
  const parsed = chromosomes.map((chromosome) => {
    const [, letters = '', digits = ''] = ACCESSION.exec(chromosome.name) ?? [];
    return { chromosome, letters, number: Number(digits) };
  });
  parsed.sort((a, b) => (a.letters === b.letters ? a.number - b.number : a.letters < b.letters ? -1 : 1));
  const series: Chromosome[][] = [];
  parsed.forEach(({ chromosome, letters, number }, i) => {
    if (i === 0 || letters !== parsed[i - 1].letters || number - parsed[i - 1].number > NEAR) series.push([]);
    series[series.length - 1].push(chromosome);
  });
  return series;
}

/** An organelle is short, and stands apart in its number or its length. `top` is the genome's longest length. */
export function nuclearAccessions(chromosomes: readonly Chromosome[], top: number): Chromosome[] {
  const least = Math.min(top / 10, SURELY_NUCLEAR);
  const kept = inSeries(chromosomes)
    .filter((series) => series.some(({ length }) => length >= least))
    .flat()
    .sort((a, b) => b.length - a.length);
  // The microchromosomes of birds are as short, but lead down there by degrees.
  const drop = kept.findIndex(
    ({ length }, i) => i > 0 && length < LONGEST_SHORT && 8 * length < kept[i - 1].length,
  );
  return drop < 0 ? kept : kept.slice(0, drop);
}
