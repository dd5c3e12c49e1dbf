// Names over runs of a heat map's columns, and rules between the runs.
import type { Categories, Encoding, Layer } from './axes.ts';
import { INK } from './look.ts';
import { textWidth } from './text-width.ts';

const NAME_SIZE = 11;
const LONGEST_NAME = 140;

export function groupLayers({ groups }: Categories, step: number): Layer[] {
  if (!groups) return [];
  const firsts = groups.flatMap((name, i) => (name === groups[i - 1] ? [] : i));
  const runs = firsts.map((first, i) => {
    const [from, to] = [first * step, (firsts[i + 1] ?? groups.length) * step];
    return { name: groups[first], from, middle: (from + to) / 2, width: to - from };
  });
  const fit = runs.every(({ name, width }) => textWidth(name) * NAME_SIZE < width - 2);
  const slant = fit
    ? ({ align: 'center', baseline: 'bottom' } as const)
    : ({ align: 'left', baseline: 'middle', angle: 270, limit: LONGEST_NAME } as const);
  const at = (field: string): Encoding['x'] => ({ value: { expr: `datum.${field}` } });
  return [
    {
      data: { values: runs.slice(1) },
      mark: { type: 'rule', stroke: INK, strokeWidth: 0.8, y: 0, y2: 'height' },
      encoding: { x: at('from') },
    },
    {
      data: { values: runs },
      mark: { type: 'text', fontSize: NAME_SIZE, y: -4, ...slant },
      encoding: { x: at('middle'), text: { field: 'name' } },
    },
  ];
}
