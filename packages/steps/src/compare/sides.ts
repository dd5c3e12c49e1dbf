import { hasOverlaps, plainColors, toTrack, type ComparedInput, type Track } from '@epicseg/annotate';
import type { Progress } from '@epicseg/core';
import { matchChromosomes, readSegmentation } from '@epicseg/formats';
import type { LabelledPath } from '../step-options.ts';

/** One segmentation of a comparison. */
export interface Side extends ComparedInput {
  readonly path: string;
  readonly track: Track;
}

/** Chromosomes take the names that they have in `first`. */
export async function readSide(
  { label, path }: LabelledPath,
  first: Side | undefined,
  progress: Progress,
): Promise<Side> {
  progress.step(`Reading ${path}`);
  const { segmentation, names, colors } = await readSegmentation(path);
  const twins = matchChromosomes(segmentation.chroms, first?.track.keys() ?? [], { file: path, progress });
  const track = toTrack({
    ...segmentation,
    chroms: segmentation.chroms.map((chrom) => twins.get(chrom) ?? chrom),
  });
  if (hasOverlaps(track)) {
    progress.warn(`${path}: some segments overlap. There, the one that starts first gives the state.`);
  }
  const plain = plainColors(names.length);
  return {
    name: label,
    path,
    track,
    states: names,
    colors: colors.map((color, state) => color ?? plain[state]),
  };
}
