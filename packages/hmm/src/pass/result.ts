import type { PieceSums } from './class-sums.ts';
import type { Assigned } from './decide.ts';
import type { CountSums } from './forms/form.ts';
import type { Edges } from './sweep.ts';

export interface PieceResult {
  /** Absent if the piece is cut loose from its neighbours. */
  readonly edges?: Edges;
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
  readonly assigned?: Assigned;
}
