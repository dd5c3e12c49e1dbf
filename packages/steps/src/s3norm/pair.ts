import type { StepOptions, StepResult } from '../step-options.ts';
import { runStep } from '../step.ts';
import { factorsOf, writeDiagnostics, type S3normFactors } from './diagnostics.ts';
import { readMasks, warnOfUnusedMasks } from './masks.ts';
import { requirePath, settleFitSettings, type BinningOptions, type FitOptions } from './settings.ts';
import { measureFrip, Workbench } from './workbench.ts';

export interface S3normPairOptions extends StepOptions, FitOptions, BinningOptions {
  /** The track to normalize to: bedGraph, wiggle or bigWig. */
  readonly reference: string;
  /** The track to normalize. */
  readonly target: string;
  /** Comes before `.s3norm.bedgraph`, `.info.txt` and `.s3norm.html`. */
  readonly output: string;
}

export interface S3normPairResult extends StepResult {
  readonly factors: S3normFactors;
}

/** Normalizes one track to another. */
export function s3normPair(options: S3normPairOptions): Promise<S3normPairResult> {
  return runStep(options, async (context) => {
    const { outputs, progress } = context;
    const { reference: referenceName, target, output } = options;
    for (const name of ['reference', 'target', 'output'] as const) requirePath(name, options[name]);
    const settings = settleFitSettings(options);
    outputs.protect([referenceName, target, options.commonPeaks, options.commonBackground]);
    outputs.check(`${output}.s3norm.bedgraph`);

    const bench = await Workbench.open(
      context,
      [referenceName, target],
      options.binsize,
      settings.peakMethod === 'z',
    );
    const { layout, rowBins } = bench.tracks;
    const masks = await readMasks(options, settings, { bins: layout.count, rowBins }, progress);
    warnOfUnusedMasks(masks, settings, progress);
    const reference = bench.encode('reference');
    const referenceFrip = await measureFrip(referenceName, reference);
    await bench.readSignal(target, masks);
    const signal = bench.encode('target', bench.spare);
    const frip = await measureFrip(target, signal);

    progress.step(`Normalizing ${target}`);
    const { fit } = await bench.normalize(signal, target, output, {
      reference,
      referenceName,
      settings,
      masks,
    });
    const group = {
      title: 'Signal',
      reference: `${referenceName}, with a FRiP of ${referenceFrip.toPrecision(4)}`,
      fits: [{ ...fit, frip, sample: target, isReference: false }],
    };
    await writeDiagnostics(outputs, `${output}.s3norm.html`, [group], layout.count, settings);
    await bench.writer.finish();
    return { factors: factorsOf(group)[0] };
  });
}
