// Shorthand for the parts of a page.
import { stateName, type StateLook } from '../charts/axes.ts';
import { formatFixed, formatNumber } from '../numbers.ts';
import type { Cell, Chart, Figure, Note, View } from '../page/content.ts';

export function figure(id: string, title: string, caption: string, content: Chart | readonly View[]): Figure {
  return {
    kind: 'figure',
    id,
    title,
    caption,
    views: 'length' in content ? content : [{ name: '', spec: content }],
  };
}

export const note = (text: string): Note => ({ kind: 'note', text });
export const warning = (text: string): Note => ({ kind: 'note', text, warning: true });

export const textColumns = (...titles: string[]): { title: string }[] => titles.map((title) => ({ title }));

export const numberColumns = (...titles: string[]): { title: string; numeric: true }[] =>
  titles.map((title) => ({ title, numeric: true }));

/** With three significant digits, unless `decimals` is given. */
export function numberCell(number: number | null | undefined, decimals?: number): Cell {
  const value = number ?? NaN;
  const text = decimals === undefined ? formatNumber(value) : formatFixed(value, decimals);
  return Number.isFinite(value) ? { text, value } : { text };
}

export function stateCell(states: readonly StateLook[], state: number): Cell {
  return { text: stateName(states[state], state), color: states[state].color };
}
