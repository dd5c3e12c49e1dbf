import { existsSync } from 'node:fs';
import { plural, sameBins, SILENT, UserError, type Bins, type Progress } from '@epicseg/core';
import { fitBins, readRegions, regionsPathOf, type CountsFile } from '@epicseg/formats';

async function binsFrom(
  regionsPath: string,
  countsPath: string,
  rows: number,
  progress: Progress,
): Promise<Bins> {
  return fitBins(await readRegions(regionsPath, progress), rows, { regionsPath, countsPath });
}

/** Where a matrix says that its rows lie: by its own coordinates, or by the regions written beside it. */
async function ownBins(path: string, file: CountsFile, progress: Progress): Promise<Bins | undefined> {
  const beside = regionsPathOf(path);
  return file.bins ?? (existsSync(beside) ? binsFrom(beside, path, file.matrix.bins, progress) : undefined);
}

/** The bins of the first matrix. */
export async function locateBins(
  path: string,
  file: CountsFile,
  regionsPath: string | undefined,
  progress: Progress,
): Promise<Bins> {
  const bins = await (regionsPath === undefined
    ? ownBins(path, file, progress)
    : binsFrom(regionsPath, path, file.matrix.bins, progress));
  if (bins) return bins;
  throw new UserError(
    `its regions are unknown: there is no ${regionsPathOf(path)}. Give them with --regions.`,
    { file: path },
  );
}

/** Equal numbers of rows do not make equal bins, so what a matrix says of itself is compared too. */
export async function checkBins(
  path: string,
  file: CountsFile,
  bins: Bins,
  regionsPath: string | undefined,
  progress: Progress,
): Promise<void> {
  const remedy = 'Count all samples on the same regions with the same bin size.';
  if (file.matrix.bins !== bins.count) {
    const fault = `it has ${plural(file.matrix.bins, 'row')}, but the first matrix has ${plural(bins.count, 'row')}.`;
    throw new UserError(`${fault} ${remedy}`, { file: path });
  }
  // The user's word outranks a file beside the matrix, which may be left from another.
  const isOverruled = regionsPath !== undefined && !file.bins;
  const own = await ownBins(path, file, SILENT).catch((error: unknown) => {
    if (isOverruled && error instanceof UserError) return undefined;
    throw error;
  });
  if (!own || sameBins(own, bins)) return;
  if (isOverruled)
    progress.warn(`${regionsPath} differs from ${regionsPathOf(path)}, the regions beside ${path}.`);
  else if (regionsPath === undefined)
    throw new UserError(`its bins are not those of the first matrix. ${remedy}`, { file: path });
  else
    throw new UserError(`its coordinates are not the bins of ${regionsPath}. Leave out --regions.`, {
      file: path,
    });
}
