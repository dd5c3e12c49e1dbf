// A stretch of the genome: the states of two conditions, over every replicate's counts.
import type { Locus } from '@epicseg/changes';
import type { Region } from '@epicseg/core';
import type { Chart } from '../page/content.ts';
import { colorChannel, stateCategories, type Encoding, type Layer, type StateLook } from './axes.ts';
import { OUTLINED, SMALL_AXIS } from './look.ts';

const WIDTH = 720;
const HEIGHT = { lane: 18, mark: 64 };
const CONDITION_COLORS = ['#0072b2', '#d55e00'];

function position({ chrom, start, end }: Locus, field: string, hasAxis: boolean): Encoding['x'] {
  const axis = hasAxis ? { title: chrom, format: ',d', tickCount: 5 } : null;
  return { field, type: 'quantitative', scale: { domain: [start, end], nice: false, zero: false }, axis };
}

function statesPanel(locus: Locus, conditions: readonly string[], states: readonly StateLook[]): Layer {
  const categories = stateCategories(states);
  const runs = locus.states.flatMap((lane, side) =>
    lane.flatMap((state, i) => {
      if (lane[i - 1] === state) return [];
      let last = i;
      while (lane[last + 1] === state) last++;
      const [Start, End] = [i, last + 1].map((step) => locus.start + step * locus.step);
      return { Condition: conditions[side], State: categories.names[state], Start, End };
    }),
  );
  const shown = categories.names.filter((name) => runs.some(({ State }) => State === name));
  return {
    data: { values: runs },
    mark: { type: 'rect', ...OUTLINED },
    encoding: {
      x: position(locus, 'Start', false),
      x2: { field: 'End' },
      y: {
        field: 'Condition',
        type: 'nominal',
        scale: { domain: [...conditions], paddingInner: 0.15 },
        axis: { title: null, ticks: false, domain: false },
      },
      fill: { ...colorChannel(categories), legend: { values: shown, symbolType: 'square' } },
      tooltip: [{ field: 'Condition' }, { field: 'State' }],
    },
  };
}

/** `region` is shaded. */
export function locusChart(
  locus: Locus,
  region: Region,
  conditions: readonly string[],
  states: readonly StateLook[],
): Chart {
  const marks = [...new Set(locus.tracks.map(({ mark }) => mark))];
  const values = locus.tracks.flatMap(({ sample, condition, mark, counts }) =>
    counts.map((Reads, i) => ({
      Panel: marks.indexOf(mark),
      Mark: mark,
      Condition: condition,
      Sample: sample,
      Position: locus.start + (i + 0.5) * locus.step,
      Reads,
    })),
  );
  const markPanel = (mark: string, panel: number): Layer[] => {
    const isLast = panel === marks.length - 1;
    return [
      {
        data: { values: [{ Position: region.start, End: region.end }] },
        mark: { type: 'rect', color: '#f3eecb' },
        encoding: { x: position(locus, 'Position', isLast), x2: { field: 'End' } },
      },
      {
        transform: [{ filter: { field: 'Panel', equal: panel } }],
        mark: { type: 'line', interpolate: 'step', strokeWidth: 1.1, opacity: 0.85 },
        encoding: {
          x: position(locus, 'Position', isLast),
          y: {
            field: 'Reads',
            type: 'quantitative',
            axis: { ...SMALL_AXIS, title: mark, tickCount: 2, minExtent: 26 },
          },
          stroke: {
            field: 'Condition',
            type: 'nominal',
            scale: { domain: [...conditions], range: CONDITION_COLORS },
          },
          detail: { field: 'Sample' },
          tooltip: [{ field: 'Sample' }],
        },
      },
    ];
  };
  return {
    data: { values },
    spacing: 10,
    vconcat: [
      { width: WIDTH, height: 2 * HEIGHT.lane, layer: [statesPanel(locus, conditions, states)] },
      ...marks.map((mark, panel) => ({ width: WIDTH, height: HEIGHT.mark, layer: markPanel(mark, panel) })),
    ],
  };
}
