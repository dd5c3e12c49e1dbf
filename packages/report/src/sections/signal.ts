import { stackOf, type TypicalLocus } from '@epicseg/annotate';
import { stateName } from '../charts/axes.ts';
import { typicalLociChart } from '../charts/locus.ts';
import type { Block } from '../page/content.ts';
import type { ReportData } from '../report-data.ts';
import { figure } from './blocks.ts';

/** A rarer state, such as a pile-up, does not set the scale of the others. */
const LEAST_SHARE = 0.002;

/** Each mark's highest mean. With an axis that reaches it, background looks flat. */
function heightsOfMarks({ model, shares }: ReportData): Map<string, number> {
  const common = model.emissions.filter((_, state) => shares[state] >= LEAST_SHARE);
  return new Map(model.marks.map((mark, m) => [mark, Math.max(...common.map(({ means }) => means[m]))]));
}

function describeMarks(loci: readonly TypicalLocus[], { model }: ReportData): string {
  if (loci.every(({ tracks }) => tracks.length === model.marks.length)) return '';
  return stackOf(model.marks)
    ? ' Of the samples, the one where the state is strongest is drawn, and those least like it.'
    : ' Not every mark is drawn.';
}

/** Nothing where the counts were never at hand. */
export function signalBlocks(data: ReportData): Block[] {
  const { loci = [], states, model } = data;
  const heights = heightsOfMarks(data);
  const views = states.flatMap((look, state) => {
    const own = loci.filter((locus) => locus.state === state);
    if (own.length === 0) return [];
    return { name: stateName(look, state), spec: typicalLociChart(own, model.marks, heights, states) };
  });
  if (views.length === 0) return [];
  const caption = `The states, over each mark’s count per bin. The shaded segments are the state’s most ordinary in length and counts, not its best. Each axis reaches at least the mark’s mean in its strongest common state.${describeMarks(loci, data)}`;
  return [figure('typical-loci', 'Typical loci', caption, views)];
}
