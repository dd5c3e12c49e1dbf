import type { Block } from '../page/content.ts';
import type { ReportData } from '../report-data.ts';
import { numberCell, numberColumns, stateCell, textColumns, warning } from './blocks.ts';

const MOST_PAIRS = 25;

/** The pairs of states that training could not tell apart, if there are any. */
export function confusionBlocks({ record, states }: ReportData): Block[] {
  const pairs = record?.diagnostics.confused ?? [];
  if (pairs.length === 0) return [];
  const cut = pairs.length > MOST_PAIRS ? ` These are the worst ${MOST_PAIRS} of ${pairs.length} pairs.` : '';
  return [
    warning(
      'The model has more states than the counts support. A replicate is likely to divide each pair below differently: read it as one state, or ask for fewer states.',
    ),
    {
      kind: 'table',
      compact: true,
      id: 'confused',
      title: 'States that cannot be told apart',
      caption: `How often a bin of the rarer state is taken for the other. Two copies of one state have 50% or more.${cut}`,
      columns: [...textColumns('State', 'Confused with'), ...numberColumns('Confused (%)')],
      rows: pairs
        .slice(0, MOST_PAIRS)
        .map((pair) => [
          ...pair.states.map((state) => stateCell(states, state)),
          numberCell(100 * pair.share, 0),
        ]),
    },
  ];
}
