import { range, sum, type Model, type Rgb } from '@epicseg/core';
import { classify, isEnriched } from './classify.ts';
import { colorsOf } from './colors.ts';
import { levelDomainsApart } from './domains.ts';
import { KIND_COLORS, type Kind } from './kinds.ts';
import { measureSignals, type MarkSignal, type StateSignal } from './signals.ts';

const MARKS_IN_NAME = 2;
const MARKS_IN_EVIDENCE = 5;

export interface Suggestion {
  /** For people, such as "Active promoter". No two states share one. */
  readonly name: string;
  /** The same without spaces, for files. */
  readonly label: string;
  /** The marks behind the name, as a sentence. */
  readonly evidence: string;
  /** Roadmap Epigenomics' colour, shaded where several states would share it. */
  readonly color: Rgb;
}

/** The marks that stand out, the strongest first. */
function enrichedMarks({ marks }: StateSignal): MarkSignal[] {
  return marks
    .filter((signal) => signal.role !== 'control' && isEnriched(signal))
    .sort((a, b) => b.level - a.level || b.fold - a.fold);
}

/** A fold over a nearly empty background can be large with hardly a read, so then the count is given too. */
function describeFold({ mark, mean, fold, isLowerBound }: MarkSignal): string {
  const text = `${mark} ${isLowerBound ? '≥' : ''}${fold.toFixed(fold < 10 ? 1 : 0)}×`;
  return isLowerBound && mean < 1 ? `${text} (${mean.toFixed(2)} per bin)` : text;
}

function listFolds(marks: readonly MarkSignal[]): string {
  const shown = marks.slice(0, MARKS_IN_EVIDENCE);
  const list = shown.map(describeFold).join(', ');
  return marks.length > shown.length ? `${list} and ${marks.length - shown.length} more` : list;
}

function describeEvidence(signal: StateSignal): string {
  if (signal.isGap) return 'Almost no reads of any mark, as in unmappable or deleted sequence.';
  const byFold = signal.marks.toSorted((a, b) => b.fold - a.fold);
  if (signal.isArtifact) return `Reads pile up whatever the antibody: ${listFolds(byFold)} over background.`;
  const enriched = enrichedMarks(signal);
  if (enriched.length > 0) return `${listFolds(enriched)} over background.`;
  const highest = byFold.find(({ role }) => role !== 'control');
  if (!highest || highest.isLowerBound) return 'No mark stands out.';
  return `No mark stands out; the highest is ${describeFold(highest)} its background.`;
}

function nameByMarks(signal: StateSignal): string {
  const strongest = enrichedMarks(signal).slice(0, MARKS_IN_NAME);
  return strongest.map(({ mark }) => mark).join('+');
}

const toLabel = (name: string): string => name.replace(/\s+/g, '_');

/** Numbers the states that share a name, in the given order. */
function numberRepeats(names: readonly string[], order: readonly number[]): string[] {
  const labels = names.map(toLabel);
  const taken = new Set(labels);
  const unique = [...names];
  for (const state of order) {
    if (labels.indexOf(labels[state]) === labels.lastIndexOf(labels[state])) continue;
    let number = 1;
    while (taken.has(`${labels[state]}_${number}`)) number++;
    taken.add(`${labels[state]}_${number}`);
    unique[state] = `${names[state]} ${number}`;
  }
  return unique;
}

interface Judgement {
  readonly signals: readonly StateSignal[];
  readonly kinds: readonly (Kind | null)[];
  readonly strongestFirst: readonly number[];
}

function judge(model: Model): Judgement {
  const signals = levelDomainsApart(measureSignals(model));
  const kinds = signals.map(classify);
  // States without signal have no strength, so there the largest leads.
  const strength = signals.map(
    (signal) => sum(enrichedMarks(signal).map(({ fold }) => Math.log(fold))) || signal.share,
  );
  const strongestFirst = range(signals.length).sort((a, b) => strength[b] - strength[a]);
  return { signals, kinds, strongestFirst };
}

/** The states from promoters to artifacts, the strongest of a kind first. Those of no kind precede the quiescent. */
export function orderByKind(model: Model): number[] {
  const { kinds, strongestFirst } = judge(model);
  const all = Object.keys(KIND_COLORS);
  const places = kinds.map((kind) => (kind ? all.indexOf(kind) : all.indexOf('Quiescent') - 0.5));
  return strongestFirst.toSorted((a, b) => places[a] - places[b]);
}

/** A name for each state, from the model alone: every sample decoded with it gets the same ones. */
export function suggestLabels(model: Model): Suggestion[] {
  const { signals, kinds, strongestFirst } = judge(model);
  const names = numberRepeats(
    kinds.map((kind, state) => kind ?? nameByMarks(signals[state])),
    strongestFirst,
  );
  const colors = colorsOf(strongestFirst.map((state) => kinds[state]));
  return names.map((name, state) => ({
    name,
    label: toLabel(name),
    evidence: describeEvidence(signals[state]),
    color: colors[strongestFirst.indexOf(state)],
  }));
}
