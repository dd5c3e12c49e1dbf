import { range, sum, type Model } from '@epicseg/core';
import { expectedShares } from '../model/occupancy.ts';
import { roleOf, type Role } from './roles.ts';

/** Below the median, so that a broad mark may cover half of the genome and still stand out. */
const BACKGROUND_QUANTILE = 0.4;
/** A state with under this part of the usual signal in every mark is a gap, not the background. */
const GAP_FOLD = 0.35;
/** An empty state that is larger than this is the background of a clean assay. */
const LARGEST_GAP = 0.25;
/** Clean assays have almost no background, against which a stray read would be a large fold. */
const WIDEST_RANGE = 300;
/** A mark that never reaches this fold is not called strong anywhere. */
const NARROWEST_RANGE = 3.5;
const ARTIFACT_FOLD = 5;

/** One mark in one state. Both measures are ratios within the mark, so its depth cancels. */
export interface MarkSignal {
  readonly mark: string;
  readonly role: Role;
  /** The mean count over the mark's background. */
  readonly fold: number;
  /** The background is so low that `fold` is taken over a floor in its place, and understates. */
  readonly isLowerBound: boolean;
  /** From 0 (background) to 1 (the mark's highest state), on a log scale. */
  readonly level: number;
}

export interface StateSignal {
  readonly marks: readonly MarkSignal[];
  /** Of the genome, in the long run. */
  readonly share: number;
  /** Hardly a read of any mark: unmappable or deleted sequence. */
  readonly isGap: boolean;
  /** Reads pile up whatever the antibody. */
  readonly isArtifact: boolean;
}

function weightedQuantile(values: readonly number[], weights: readonly number[], p: number): number {
  const order = range(values.length).sort((a, b) => values[a] - values[b]);
  let missing = p * sum(weights);
  return values[order.find((i) => weights[i] > 0 && (missing -= weights[i]) <= 0) ?? order[0]];
}

function floorOf(means: readonly number[], weights: readonly number[]): number {
  return Math.max(...means.filter((_, state) => weights[state] > 0)) / WIDEST_RANGE;
}

/** `folds[state][mark]`, over each mark's level in the bulk of the genome. */
function foldsOver(columns: readonly number[][], weights: readonly number[], p: number): number[][] {
  const backgrounds = columns.map((means) => weightedQuantile(means, weights, p));
  return weights.map((_, state) =>
    columns.map((means, mark) => {
      const floor = floorOf(means, weights);
      return floor > 0 ? means[state] / Math.max(backgrounds[mark], floor) : 0;
    }),
  );
}

/** Either the control rises with the marks, or marks that exclude each other all rise together. */
function isArtifact(folds: readonly number[], roles: readonly Role[]): boolean {
  const control = Math.max(0, ...folds.filter((_, mark) => roles[mark] === 'control'));
  if (control >= ARTIFACT_FOLD && Math.max(...folds) < 3 * control) return true;
  const repressive = roles.includes('polycomb') || roles.includes('heterochromatin');
  return (
    repressive && roles.includes('transcription') && roles.length >= 3 && Math.min(...folds) >= ARTIFACT_FOLD
  );
}

/** A gain in copy number raises the control as much as the marks. */
function overControl(folds: readonly number[], roles: readonly Role[]): number[] {
  const controls = folds.filter((_, mark) => roles[mark] === 'control');
  const gain = controls.length > 0 ? Math.max(1, sum(controls) / controls.length) : 1;
  return folds.map((fold, mark) => (roles[mark] === 'control' ? fold : fold / gain));
}

/** How far each mark stands out in each state. */
export function measureSignals(model: Model): StateSignal[] {
  const roles = model.marks.map(roleOf);
  const columns = roles.map((_, mark) => model.emissions.map(({ means }) => means[mark]));
  // A state that the transitions never reach still counts towards a mark's range.
  const shares = expectedShares(model).map((share) => Math.max(share, 1e-12));
  const rough = foldsOver(columns, shares, 0.5);
  const gaps = rough.map((folds, state) => Math.max(...folds) < GAP_FOLD && shares[state] < LARGEST_GAP);
  const artifacts = rough.map((folds) => isArtifact(folds, roles));
  const ordinary = shares.map((share, state) => (gaps[state] || artifacts[state] ? 0 : share));
  const folds = foldsOver(columns, ordinary, BACKGROUND_QUANTILE).map((row, state) =>
    artifacts[state] ? rough[state] : overControl(row, roles),
  );
  const ranges = roles.map((_, mark) =>
    Math.max(NARROWEST_RANGE, ...folds.filter((__, state) => ordinary[state] > 0).map((row) => row[mark])),
  );
  const floored = columns.map(
    (means) => weightedQuantile(means, ordinary, BACKGROUND_QUANTILE) < floorOf(means, ordinary),
  );
  return folds.map((row, state) => ({
    marks: row.map((fold, mark) => ({
      mark: model.marks[mark],
      role: roles[mark],
      fold,
      isLowerBound: floored[mark],
      level: Math.log(Math.max(1, fold)) / Math.log(ranges[mark]),
    })),
    share: shares[state],
    isGap: gaps[state],
    isArtifact: artifacts[state],
  }));
}
