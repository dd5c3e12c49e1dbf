import type { ChangedRegion } from '@epicseg/changes';
import { openWriter, plainField, writeTsv, type Cell } from '@epicseg/io';
import type { Experiment } from './experiment.ts';

const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));

/** By chromosome and start. Only regions that were counted twice can overlap, and the later one gives way. */
export function inFileOrder(regions: readonly ChangedRegion[]): ChangedRegion[] {
  const chroms = new Map([...new Set(regions.map(({ chrom }) => chrom))].map((chrom, i) => [chrom, i]));
  const ordered: ChangedRegion[] = [];
  for (const region of regions.toSorted(
    (a, b) => chroms.get(a.chrom)! - chroms.get(b.chrom)! || a.start - b.start,
  )) {
    const last = ordered.at(-1);
    const start = last?.chrom === region.chrom ? Math.max(region.start, last.end) : region.start;
    if (start < region.end) ordered.push({ ...region, start });
  }
  return ordered;
}

/** BED9: named "before>after", scored by -10·log10 q, and coloured as the state after. */
export function writeChangesBed(
  { context, style }: Experiment,
  path: string,
  regions: readonly ChangedRegion[],
): void {
  const nameOf = (state: number): string => plainField(style.labels?.[state] ?? String(state + 1));
  const writer = openWriter(context.outputs, path);
  for (const { chrom, start, end, before, after, q } of regions) {
    const score = Math.min(Math.round(-10 * Math.log10(q)), 1000);
    const name = `${nameOf(before)}>${nameOf(after)}`;
    writer.text(
      `${[chrom, start, end, name, score, '.', start, end, style.colors[after].join()].join('\t')}\n`,
    );
  }
  writer.close();
}

export function writeChangesTable(
  { context, style }: Experiment,
  path: string,
  regions: readonly ChangedRegion[],
  { marks, annotations }: { readonly marks: readonly string[]; readonly annotations: readonly string[] },
): void {
  const header = [
    ...['chrom', 'start', 'end', 'state_before', 'state_after', 'name_before', 'name_after', 'p', 'q'],
    ...['core_mark', 'core_start', 'core_end', 'core_log2_fold'],
    ...marks.map((mark) => `log2_fold_${mark}`),
    ...annotations.flatMap((label) => [`nearest_${label}`, `distance_${label}`]),
  ];
  const rowOf = ({
    chrom,
    start,
    end,
    before,
    after,
    core,
    mark,
    p,
    q,
    log2Folds,
    nearest,
  }: ChangedRegion): Cell[] => [
    ...[chrom, start, end, before + 1, after + 1, style.states[before].label, style.states[after].label],
    ...[rounded(p, 3), rounded(q, 3), mark, core.start, core.end],
    ...[core.log2Fold, ...log2Folds].map((fold) => Number(fold.toFixed(3))),
    ...nearest.flatMap((feature) => (feature ? [feature.name, feature.distance] : [NaN, NaN])),
  ];
  writeTsv(context.outputs, path, [header, ...regions.map(rowOf)]);
}
