import { orderByKind, suggestLabels } from '@epicseg/annotate';
import { plural, quote, range, UserError, type Model, type Progress } from '@epicseg/core';
import type { ReportSettings, StateSettings } from '../options.ts';
import { readOwnStyle } from '../style.ts';
import { earlierOrder, inNewOrder, ORDER_FILE, type EarlierLines, type OrderHistory } from './history.ts';
import { Permutation } from './permutation.ts';

/** So many earlier lists of labels, and of colours, are remembered. */
const MOST_REMEMBERED = 20;

export interface Reordering {
  readonly permutation: Permutation;
  /** In the new order. */
  readonly model: Model;
  /** Absent if its states never moved. */
  readonly history?: OrderHistory;
}

/** Without `nstates`, it refuses only what fits no model. */
export function checkOrder(order: StateSettings['order'], nstates?: number): void {
  if (order === undefined || order === 'kind') return;
  if (!(order instanceof Array))
    throw new UserError(`--order cannot be ${quote(String(order))}. Give kind, or a list such as 3,1,2.`);
  const count = nstates ?? order.length;
  const repeated = order.find((state, i) => order.indexOf(state) < i);
  const lacking = range(count).find((state) => !order.includes(state + 1));
  if (lacking === undefined && order.length === count) return;
  const fault =
    repeated !== undefined
      ? `has state ${repeated} twice`
      : lacking === undefined
        ? `has ${plural(order.length, 'state')}, but the model has ${count}`
        : `lacks state ${lacking + 1}`;
  throw new UserError(`--order ${fault}. List each state${nstates ? ` from 1 to ${nstates}` : ''} once.`);
}

/** `current` are lists in the order that is about to end. */
function remember(
  permutation: Permutation,
  current: readonly (readonly string[] | undefined)[],
  earlier: readonly EarlierLines[] = [],
): EarlierLines[] {
  const added = [...current, ...earlier.map(inNewOrder)].flatMap((lines) =>
    lines ? { lines, order: earlierOrder(lines, earlier) ?? range(lines.length) } : [],
  );
  const distinct = [...added, ...earlier].filter(
    ({ lines }, i, all) => all.findIndex((other) => other.lines.join('\n') === lines.join('\n')) === i,
  );
  return distinct
    .slice(0, MOST_REMEMBERED)
    .map(({ lines, order }) => ({ lines, order: permutation.list(order) }));
}

/**
 * Puts a model's states in the order that was asked for. `given` says that the user brought the model, and so
 * wrote the labels and colours for its numbers; those for a model yet to be learned can only be for the result.
 */
export async function reorder(
  model: Model,
  settings: ReportSettings & StateSettings,
  given: { readonly history?: OrderHistory } | undefined,
  progress: Progress,
): Promise<Reordering> {
  const { order } = settings;
  const nstates = model.emissions.length;
  const history = given?.history;
  const unmoved = { permutation: Permutation.none(nstates), model, history };
  checkOrder(order, nstates);
  if (order === undefined) return unmoved;
  const list = order === 'kind' ? undefined : order;
  if (list && list.join() === history?.list?.join()) {
    progress.note(
      `The states were already put in this order. To move them by the same list again, remove the ${ORDER_FILE} beside the model.`,
    );
    return unmoved;
  }
  const permutation = new Permutation(list?.map((state) => state - 1) ?? orderByKind(model));
  if (!permutation.moves) return unmoved;
  progress.note(
    `States 1 to ${nstates} are now those that were ${permutation.order.map((old) => old + 1).join(', ')}.`,
  );
  const own = given && (await readOwnStyle(settings, nstates));
  const suggested = suggestLabels(model);
  const colors = [own?.colors, suggested.map(({ color }) => color)].map((lines) => lines?.map(String));
  return {
    permutation,
    model: permutation.model(model),
    history: {
      list,
      labels: remember(permutation, [own?.labels, suggested.map(({ label }) => label)], history?.labels),
      colors: remember(permutation, colors, history?.colors),
    },
  };
}
