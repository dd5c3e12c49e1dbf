import { argmax, type Bins, type Pool } from '@epicseg/core';
import type { ChangesTasks } from '../worker.ts';
import type { CountSource, MarkDesign } from './design.ts';
import { expectedByChance, qValues, strengthOf } from './false-discoveries.ts';
import { forEachHit, type Hit } from './hits.ts';
import { inOrder } from './in-order.ts';
import { learningJob } from './learn.ts';
import { overallChange } from './overall.ts';
import { RegionFinder } from './regions.ts';
import type { MarkPlan } from './scan.ts';
import { stretchReader, type StretchReader } from './stretches.ts';
import { windowWidths } from './windows.ts';

export interface Contrast {
  readonly source: CountSource;
  readonly bins: Bins;
  /** Of the marks that can be tested. */
  readonly designs: readonly MarkDesign[];
  readonly fdr: number;
  readonly pool: Pool;
  readonly onProgress?: (fraction: number) => void;
}

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface ChangedBins extends Span {
  /** The window and the mark with the strongest evidence, and their p value. */
  readonly core: Span;
  readonly mark: number;
  readonly p: number;
  readonly q: number;
}

export interface FoundChanges {
  /** In the order of the bins. */
  readonly regions: readonly ChangedBins[];
  readonly plans: readonly MarkPlan[];
  readonly widths: readonly number[];
}

/** The counts of all libraries in one job. */
const STRETCH_VALUES = 1 << 22;

async function learnPlans(
  { source, bins, designs, pool }: Contrast,
  widths: readonly number[],
): Promise<MarkPlan[]> {
  const call = pool.caller<ChangesTasks>('changes');
  const spare: Uint32Array[][] = [];
  const plans: MarkPlan[] = [];
  await inOrder(
    pool,
    designs.length,
    (job, slot) => call('learn', learningJob(source, bins, designs[job], widths, (spare[slot] ??= []))),
    (learned, job) => {
      const design = designs[job];
      plans.push({ design, ...learned, margin: design.isSpiked ? overallChange(design).margin : 0 });
    },
  );
  return plans;
}

/** Of each mark and width, only the strongest window can decide a region's q value. */
function strongest(hits: readonly Hit[], scales: number): Hit[] {
  const best = new Map<number, Hit>();
  for (const hit of hits) {
    const family = hit.plan * scales + hit.scale;
    if (!best.has(family) || strengthOf(hit) > strengthOf(best.get(family)!)) best.set(family, hit);
  }
  return [...best.values()];
}

/** The regions in which some mark differs between two conditions by more than between their replicates. */
export async function findChanges(contrast: Contrast): Promise<FoundChanges> {
  const { bins, designs, pool, fdr, onProgress } = contrast;
  const widths = windowWidths(bins);
  const plans = await learnPlans(contrast, widths);
  const widest = widths.at(-1)!;
  const stretch = Math.max(
    Math.floor(STRETCH_VALUES / designs.flatMap(({ samples }) => samples).length),
    16 * widest,
  );
  const stretches = Math.ceil(bins.count / stretch);
  const readers: StretchReader[] = [];
  const tested = plans.map(() => widths.map(() => 0));
  const candidates: { from: number; to: number; hits: Hit[] }[] = [];
  const finder = new RegionFinder(bins, widths, ({ from, to, hits }) =>
    candidates.push({ from, to, hits: strongest(hits, widths.length) }),
  );
  await inOrder(
    pool,
    stretches,
    (job, slot) => {
      const [from, to] = [job * stretch, Math.min((job + 1) * stretch, bins.count)];
      const read = (readers[slot] ??= stretchReader(
        contrast.source,
        designs,
        Math.min(stretch + widest, bins.count),
      ));
      const counts = read(from, Math.min(to + widest, bins.count) - from);
      return pool.caller<ChangesTasks>('changes')('scan', {
        plans,
        widths,
        offsets: bins.offsets,
        from,
        to,
        ...counts,
      });
    },
    (result, job) => {
      result.tested.forEach((byWidth, plan) =>
        byWidth.forEach((reads, scale) => (tested[plan][scale] += reads)),
      );
      forEachHit(result.hits, (hit) => finder.add(hit));
      onProgress?.((job + 1) / stretches);
    },
  );
  finder.finish();

  const chance = expectedByChance(tested);
  const leading = candidates.map(({ hits }) => hits[argmax(hits.map((hit) => -chance(hit)))]);
  const q = qValues(leading.map(chance));
  const regions = candidates.flatMap(({ from, to }, i) => {
    const { start, scale, plan, evidence } = leading[i];
    const core = { from: start, to: start + widths[scale] };
    return q[i] <= fdr ? { from, to, core, mark: designs[plan].mark, p: Math.exp(-evidence), q: q[i] } : [];
  });
  return { regions, plans, widths };
}
