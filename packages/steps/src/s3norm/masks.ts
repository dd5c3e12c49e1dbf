import { plural, sum, UserError, type Progress } from '@epicseg/core';
import { readMask } from '@epicseg/formats/signal';
import { fewestPeaks, type FitSettings, type Masks } from '@epicseg/normalize';
import type { FitOptions } from './settings.ts';

/** The user's common peaks and background. `rowBins` gives the bin of each row, if they are not in order. */
export async function readMasks(
  { commonPeaks, commonBackground }: FitOptions,
  settings: FitSettings,
  { bins, rowBins }: { readonly bins: number; readonly rowBins?: Uint32Array },
  progress: Progress,
): Promise<Masks> {
  const [peaks, background] = await Promise.all(
    [commonPeaks, commonBackground].map(async (path) =>
      path === undefined ? undefined : readMask(path, bins, rowBins),
    ),
  );
  if (background && !background.includes(1)) {
    throw new UserError('it marks no bin. Put a 1 in the row of each background bin.', {
      file: commonBackground,
    });
  }
  const fewest = fewestPeaks(bins, settings);
  if (!peaks || sum(peaks) > fewest) return { peaks, background };
  const fault = `${commonPeaks} marks only ${plural(sum(peaks), 'bin')}, and --min-peak-share asks for more than ${fewest}.`;
  progress.warn(`${fault} The common peaks are found from the signal instead.`);
  return { background };
}

/** For a fit in which each track has its own sets. */
export function warnOfUnusedMasks(
  { peaks, background }: Masks,
  { crossMark }: FitSettings,
  progress: Progress,
): void {
  if (crossMark && (peaks ?? background)) {
    progress.warn(
      'with --cross-mark T each track uses its own peaks, so the common peaks and background go unused.',
    );
  }
}
