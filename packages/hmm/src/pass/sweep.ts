import { argmax, sum } from '@epicseg/core';
import type { Form } from './forms/form.ts';
import { RUN_UP, type Piece } from './pieces.ts';
import { LEAST_PROBABILITY, type Workspace } from './workspace.ts';

/** The messages at a piece's cuts, by which neighbouring pieces check each other. */
export interface Edges {
  /** What the piece took for the forward message of the bin before it; absent if a sequence starts here. */
  readonly before?: Float64Array;
  /** What it took for the backward message of the bin after it; absent if a sequence ends here. */
  readonly after?: Float64Array;
  readonly lastForward: Float64Array;
  readonly firstBackward: Float64Array;
}

/** The bins of one sequence within a piece, numbered as in the kernel. */
export interface Span {
  readonly sequence: number;
  readonly from: number;
  readonly to: number;
  readonly startsSequence: boolean;
  readonly endsSequence: boolean;
}

/** A piece whose messages are in the workspace. */
export interface Sweep {
  /** The piece's own bins, numbered as in the kernel. */
  readonly from: number;
  readonly to: number;
  readonly spans: readonly Span[];
  readonly edges: Edges;
}

export function spansOf(piece: Piece, offsets: Uint32Array, origin: number): Span[] {
  const spans: Span[] = [];
  for (let sequence = piece.sequence; offsets[sequence] < piece.to; sequence++) {
    const [start, end] = [offsets[sequence], offsets[sequence + 1]];
    if (start === end) continue;
    const [from, to] = [Math.max(start, piece.from) - origin, Math.min(end, piece.to) - origin];
    spans.push({ sequence, from, to, startsSequence: start >= piece.from, endsSequence: end <= piece.to });
  }
  return spans;
}

export function loadInitial(space: Workspace, sequence: number): number {
  const { initial, states } = space.tables;
  const first = initial.length === states ? 0 : sequence * states;
  const least = LEAST_PROBABILITY[space.precision];
  space.writeRows(space.at.prior, 1, 0, (_, k) => Math.max(initial[first + k], least));
  return space.at.prior;
}

function loadMessage(
  space: Workspace,
  messages: number,
  sums: number,
  bin: number,
  message: Float64Array,
): void {
  // A neighbour that ran in double precision may hand over values that single precision cannot hold.
  const least = space.precision === 'single' ? LEAST_PROBABILITY.single : 0;
  const total = sum(message);
  space.writeRows(messages + bin * space.rowBytes, 1, 0, (_, k) => Math.max(message[k] / total, least));
  space.reals[sums / space.realBytes + bin] = 1;
}

/** Runs both recursions over a piece, over all paths or over the best one; or only the forward one. */
export function sweep(form: Form, piece: Piece, kind: 'all' | 'best' | 'forward'): Sweep {
  const { space } = form;
  const { kernel, at } = space;
  const { offsets } = space.data;
  const runUp = (known: Float64Array | undefined): number => (known ? 1 : RUN_UP);
  const origin = piece.from - (piece.from > offsets[piece.sequence] ? runUp(piece.before) : 0);
  const end =
    piece.to + (kind !== 'forward' && piece.to < offsets[piece.sequence + 1] ? runUp(piece.after) : 0);
  const spans = spansOf(piece, offsets, origin);
  form.emit(origin, end);
  for (const { sequence, from, to, startsSequence, endsSequence } of spans) {
    const first = startsSequence ? from : 0;
    const last = (endsSequence ? to : end - origin) - 1;
    if (piece.before) loadMessage(space, at.forward, at.forwardSums, first, piece.before);
    else
      kernel.begin(
        at.forward,
        at.forwardSums,
        at.emissions,
        first,
        startsSequence ? loadInitial(space, sequence) : at.ones,
      );
    if (kind === 'forward') {
      kernel.propagateForward(at.emissions, at.forward, at.forwardSums, at.transitions, first, last);
      continue;
    }
    if (piece.after) loadMessage(space, at.backward, at.backwardSums, last, piece.after);
    else kernel.begin(at.backward, at.backwardSums, at.emissions, last, at.ones);
    kernel.propagate(
      Number(kind === 'best'),
      at.emissions,
      at.forward,
      at.forwardSums,
      at.transitions,
      at.backward,
      at.backwardSums,
      at.transposed,
      first,
      last,
    );
  }
  const [from, to] = [piece.from - origin, piece.to - origin];
  const copy = (messages: number, bin: number): Float64Array => Float64Array.from(space.row(messages, bin));
  const edges = {
    before: origin < piece.from ? copy(at.forward, from - 1) : undefined,
    after: end > piece.to ? copy(at.backward, to) : undefined,
    lastForward: copy(at.forward, to - 1),
    firstBackward: copy(at.backward, from),
  };
  return { from, to, spans, edges };
}

/** After a sweep over best paths: puts the Viterbi path in the workspace. */
export function traceBack(space: Workspace, { spans }: Sweep): void {
  const { kernel, at } = space;
  for (const { from, to } of spans) {
    const [forward, backward, emission] = [at.forward, at.backward, at.emissions].map((rows) =>
      space.row(rows, to - 1),
    );
    const state = argmax(forward.map((value, k) => value * (backward[k] / emission[k])));
    new Uint8Array(kernel.memory.buffer)[at.path + to - 1] = state;
    kernel.traceBack(at.path, at.forward, at.arrivals, from, to - 1);
  }
}
