// Tests every window of one stretch of the genome, and keeps those with some evidence.
import type { MarkDesign } from './design.ts';
import { HitTable } from './hits.ts';
import type { Learned } from './learn.ts';
import { QuickLook } from './quick-look.ts';
import { WindowSums } from './window-sums.ts';
import { WindowTest } from './window-test.ts';
import { forEachRow, stepOf } from './windows.ts';

export interface MarkPlan extends Learned {
  readonly design: MarkDesign;
  /** How far from 0 a log ratio may be through the error of the spike-ins alone. */
  readonly margin: number;
}

export interface ScanJob {
  readonly plans: readonly MarkPlan[];
  readonly widths: readonly number[];
  readonly offsets: Uint32Array;
  /** The windows that start in these bins are tested. */
  readonly from: number;
  readonly to: number;
  /** `columns[plan][library]`, from bin `from` to as far as the last window reaches. */
  readonly columns: readonly (readonly Uint32Array[])[];
  /** For the same bins: ln of the controls' factors, after over before. */
  readonly control?: Float32Array;
}

export interface ScanResult {
  /** For `forEachHit`. */
  readonly hits: Float64Array;
  /** `tested[plan][scale]`: the reads of the windows that were tested. */
  readonly tested: readonly (readonly number[])[];
}

/** Normalization alone moves the emptiest stretches by up to this share of the background. */
const BACKGROUND_TOLERANCE = 0.25;

function scanMark(job: ScanJob, plan: number, hits: HitTable): number[] {
  const { widths, offsets, from, to, control } = job;
  const { design, models, margin, background } = job.plans[plan];
  const { groups } = design;
  const windowSums = new WindowSums(job.columns[plan], groups);
  const sums = windowSums.libraries;
  const counts = new Float64Array(sums.length);
  return widths.map((width, scale) => {
    const model = models[scale];
    if (!model) return 0;
    const tolerance = { least: 0, most: 0, reads: BACKGROUND_TOLERANCE * background * width };
    const [look, test] = [
      new QuickLook(windowSums, groups, model, tolerance.reads),
      new WindowTest(groups, model),
    ];
    const step = stepOf(width);
    let tested = 0;
    const examine = (at: number, reads: number): void => {
      for (let i = 0; i < sums.length; i++) counts[i] = sums[i][at + width] - sums[i][at];
      // The reads of a window may all lie where the controls differ most.
      tolerance.least = -margin;
      tolerance.most = margin;
      for (let bin = at; control && bin < at + width; bin++) {
        tolerance.least = Math.min(tolerance.least, control[bin] - margin);
        tolerance.most = Math.max(tolerance.most, control[bin] + margin);
      }
      hits.add(from + at, scale, plan, test.evidence(counts, model.spread, tolerance), reads);
    };
    forEachRow(offsets, from, to, width, step, (first, limit) => {
      tested += look.over(first - from, limit - from, width, examine);
    });
    return tested;
  });
}

export function scan(job: ScanJob): ScanResult {
  const hits = new HitTable(job.from, job.widths.length);
  const tested = job.plans.map((_, plan) => scanMark(job, plan, hits));
  return { hits: hits.pack(), tested };
}
