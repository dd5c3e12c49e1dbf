// A state's marks in words.
import { isEnriched } from './classify.ts';
import type { MarkSignal, StateSignal } from './signals.ts';

const MARKS_IN_NAME = 2;
const MARKS_IN_EVIDENCE = 5;

/** The marks that stand out, the strongest first. */
export function enrichedMarks({ marks }: StateSignal): MarkSignal[] {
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

export function describeEvidence(signal: StateSignal): string {
  if (signal.isGap) return 'Almost no reads of any mark, as in unmappable or deleted sequence.';
  const byFold = signal.marks.toSorted((a, b) => b.fold - a.fold);
  if (signal.isArtifact) return `Reads pile up whatever the antibody: ${listFolds(byFold)} over background.`;
  const enriched = enrichedMarks(signal);
  if (enriched.length > 0) return `${listFolds(enriched)} over background.`;
  const highest = byFold.find(({ role }) => role !== 'control');
  if (!highest || highest.isLowerBound) return 'No mark stands out.';
  return `No mark stands out; the highest is ${describeFold(highest)} its background.`;
}

export function nameByMarks(signal: StateSignal): string {
  const strongest = enrichedMarks(signal).slice(0, MARKS_IN_NAME);
  return strongest.map(({ mark }) => mark).join('+');
}
