import { BLANK_CLASS } from '@epicseg/emissions';
import { SCALE_LEVELS } from '../data/control.ts';
import type { Observations } from '../data/observations.ts';
import type { CountSums, Form } from './forms/form.ts';
import { loadForm } from './forms/index.ts';
import type { Piece } from './pieces.ts';
import { sweep, traceBack, type Edges, type Sweep } from './sweep.ts';
import type { Tables } from './tables.ts';
import type { Precision, UsedRows, Workspace } from './workspace.ts';

/** What a pass over the bins is for. */
export type Goal =
  | { readonly kind: 'statistics'; readonly byClass: boolean; readonly overlaps: boolean }
  | { readonly kind: 'likelihood' }
  /** Writes each bin's state to `path`; with `keepPath`, only measures the posterior of those there. */
  | {
      readonly kind: 'decode';
      readonly path: Uint8Array;
      readonly keepPath: boolean;
      /** Takes the posterior of each bin's state, in 255ths. */
      readonly confidence?: Uint8Array;
    }
  | { readonly kind: 'viterbi'; readonly path: Uint8Array }
  /** Writes bins × states to `posteriors`, whose first row is bin `firstBin`. */
  | { readonly kind: 'posteriors'; readonly posteriors: Float32Array; readonly firstBin: number };

export interface Job {
  readonly data: Observations;
  readonly tables: Tables;
  readonly precision: Precision;
  readonly goal: Goal;
}

/** Posterior-weighted sums over a piece. Each is a matrix with one column per state. */
export interface PieceSums {
  /** Per level of the control: Σ γ, and Σ γ · total count. */
  readonly weights: Float64Array;
  readonly totals: Float64Array;
  /** Σ γ for each class that occurs, if the goal asks. */
  readonly classes?: UsedRows;
}

export interface PieceResult {
  readonly edges: Edges;
  /** Without the multinomial coefficients. */
  readonly logLikelihood: number;
  readonly sums?: PieceSums;
  /** Expected transitions, each still to be multiplied by its probability. */
  readonly transitions?: Float64Array;
  readonly counts?: CountSums;
  /** Σ γ(i) · γ(k), if the goal asks. */
  readonly overlaps?: Float64Array;
  /** The posteriors of the first bin of each sequence that starts here. */
  readonly starts?: { readonly sequences: number[]; readonly posteriors: number[] };
  /** Per state: the bins assigned to it, and the sum of their posteriors. */
  readonly assigned?: { readonly bins: Float64Array; readonly posteriors: Float64Array };
}

/** Below this normalizer, the floors of single precision could move a posterior by over 1e-6. */
const LEAST_SINGLE_NORMALIZER = 1e-12;

function sumByClass(space: Workspace, { from, to }: Sweep, listClasses: boolean): PieceSums {
  const { kernel, at } = space;
  const { states } = space.tables;
  const { classes } = space.data;
  kernel.addByClass(at.classTotals, at.classes, at.emissions, from, to);
  const used = space.drain(at.classTotals, classes.totals.length);
  const [weights, totals] = [
    new Float64Array(SCALE_LEVELS * states),
    new Float64Array(SCALE_LEVELS * states),
  ];
  used.ids.forEach((id, i) => {
    if (id === BLANK_CLASS) used.weights.fill(0, i * states, (i + 1) * states);
    const [level, total] = [classes.levels[id] * states, classes.totals[id]];
    for (let k = 0; k < states; k++) {
      weights[level + k] += used.weights[i * states + k];
      totals[level + k] += used.weights[i * states + k] * total;
    }
  });
  return { weights, totals, classes: listClasses ? used : undefined };
}

function statistics(
  form: Form,
  swept: Sweep,
  { byClass, overlaps }: Goal & { kind: 'statistics' },
): Partial<PieceResult> {
  const { space } = form;
  const { at, rowBytes } = space;
  const { states } = space.tables;
  const { from, to, spans } = swept;
  const row = (matrix: number, bin: number): number => matrix + bin * rowBytes;
  // No transition leaves the last bin of a sequence.
  const steps = to - from - (swept.edges.after ? 0 : 1);
  const started = spans.filter((span) => span.startsSequence);
  const posteriors = row(at.emissions, from);
  return {
    sums: sumByClass(space, swept, byClass),
    transitions: space.outerProducts(row(at.forward, from), states, row(at.backward, from + 1), steps),
    counts: form.sumCounts(from, to),
    overlaps: overlaps ? space.outerProducts(posteriors, states, posteriors, to - from) : undefined,
    starts: {
      sequences: started.map((span) => span.sequence),
      posteriors: started.flatMap((span) => [...space.row(at.emissions, span.from)]),
    },
  };
}

function pathOf(space: Workspace, { from, to }: Sweep): Uint8Array {
  return new Uint8Array(space.kernel.memory.buffer, space.at.path + from, to - from);
}

function measureConfidence(
  space: Workspace,
  { from }: Sweep,
  path: Uint8Array,
  confidence?: Uint8Array,
): PieceResult['assigned'] {
  const { reals, width } = space;
  const [bins, posteriors] = [new Float64Array(width), new Float64Array(width)];
  const first = space.at.emissions / space.realBytes + from * width;
  for (let bin = 0; bin < path.length; bin++) {
    bins[path[bin]]++;
    const posterior = reals[first + bin * width + path[bin]];
    posteriors[path[bin]] += posterior;
    if (confidence) confidence[bin] = 255 * posterior + 0.5;
  }
  return { bins, posteriors };
}

function copyPosteriors(space: Workspace, { from, to }: Sweep, out: Float32Array): void {
  const { reals, width } = space;
  const { states } = space.tables;
  const first = space.at.emissions / space.realBytes + from * width;
  for (let bin = 0; bin < to - from; bin++) {
    for (let k = 0; k < states; k++) out[bin * states + k] = reals[first + bin * width + k];
  }
}

/** Undefined if the piece is beyond single precision. */
function runPiece(form: Form, piece: Piece, goal: Goal): PieceResult | undefined {
  const { space } = form;
  const { kernel, at } = space;
  const swept = sweep(
    form,
    piece,
    goal.kind === 'viterbi' ? 'best' : goal.kind === 'likelihood' ? 'forward' : 'all',
  );
  const result = {
    edges: swept.edges,
    logLikelihood: kernel.logLikelihood(at.forwardSums, at.tops, swept.from, swept.to),
  };
  if (goal.kind === 'likelihood') return result;
  if (goal.kind === 'viterbi') {
    traceBack(space, swept);
    goal.path.set(pathOf(space, swept), piece.from);
    return result;
  }
  for (const { from, to, endsSequence } of swept.spans) {
    const least = kernel.smooth(
      at.emissions,
      at.forward,
      at.backward,
      at.backwardSums,
      from,
      to,
      Number(endsSequence),
    );
    if (space.precision === 'single' && !(least >= LEAST_SINGLE_NORMALIZER)) return undefined;
  }
  if (goal.kind === 'statistics') return { ...result, ...statistics(form, swept, goal) };
  if (goal.kind === 'posteriors') {
    copyPosteriors(
      space,
      swept,
      goal.posteriors.subarray((piece.from - goal.firstBin) * space.tables.states),
    );
  }
  if (goal.kind !== 'decode') return result;
  if (!goal.keepPath) {
    kernel.assign(at.path, at.emissions, swept.from, swept.to);
    goal.path.set(pathOf(space, swept), piece.from);
  }
  const assigned = measureConfidence(
    space,
    swept,
    goal.path.subarray(piece.from, piece.to),
    goal.confidence?.subarray(piece.from, piece.to),
  );
  return { ...result, assigned, sums: sumByClass(space, swept, false) };
}

/** Runs pieces of one job on this thread. Make no other until it is done: they share the kernel's memory. */
export function pieceRunner({ data, tables, precision, goal }: Job): (piece: Piece) => PieceResult {
  const forms: Partial<Record<Precision, Form>> = {};
  const attempt = (chosen: Precision, piece: Piece): PieceResult | undefined =>
    runPiece((forms[chosen] ??= loadForm(chosen, tables, data)), piece, goal);
  return (piece) => attempt(precision, piece) ?? attempt('double', piece)!;
}
