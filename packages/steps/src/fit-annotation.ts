import { countOverlapping, type Features, type Track } from '@epicseg/annotate';
import { plural, quoteList, type Progress } from '@epicseg/core';
import { matchChromosomes } from '@epicseg/formats';

function explainNoOverlap({ chroms, start }: Features, track: Track): string {
  if (start.length === 0) return 'there is no feature here, so its enrichments are empty.';
  const fault = `none of its ${plural(start.length, 'feature')} overlaps the segmentation`;
  if (chroms.some((chrom) => track.has(chrom))) return `${fault}. Check that both are on one assembly.`;
  const names = `it has ${quoteList(chroms, 3)} where the segmentation has ${quoteList([...track.keys()], 3)}`;
  return `${fault}: ${names}. Check the assembly and the names of the chromosomes.`;
}

/** Gives an annotation the segmentation's chromosome names (chr1 for 1), and warns if it overlaps nothing. */
export function fitAnnotation(
  { path, features }: { readonly path: string; readonly features: Features },
  track: Track,
  progress: Progress,
): Features {
  const twins = matchChromosomes(features.chroms, track.keys(), { file: path, progress });
  const fitted = { ...features, chroms: features.chroms.map((chrom) => twins.get(chrom) ?? chrom) };
  if (countOverlapping(fitted, track) === 0) progress.warn(`${path}: ${explainNoOverlap(fitted, track)}`);
  return fitted;
}
