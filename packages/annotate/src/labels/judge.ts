import { sum } from '@epicseg/core';
import { classify } from './classify.ts';
import { describeEvidence, enrichedMarks, nameByMarks } from './describe.ts';
import { levelDomainsApart } from './domains.ts';
import type { Kind } from './kinds.ts';
import { signalsOf, type Means, type StateSignal } from './signals.ts';

/** What one state is taken for. */
export interface Verdict {
  /** Null if it can only be described. */
  readonly kind: Kind | null;
  /** The kind, or else the leading marks. */
  readonly name: string;
  /** Of a stacked model's state: the samples that have it, in words such as " in all" and by their places. */
  readonly where?: { readonly text: string; readonly samples: readonly number[] };
  readonly evidence: string;
  readonly strength: number;
  readonly signal: StateSignal;
}

/** `shares` are the states', of the genome. */
export function judgeStates(model: Means, shares: readonly number[]): Verdict[] {
  return levelDomainsApart(signalsOf(model, shares)).map((signal) => {
    const kind = classify(signal);
    return {
      kind,
      name: kind ?? nameByMarks(signal),
      evidence: describeEvidence(signal),
      // States without signal have no strength, so there the largest leads.
      strength: sum(enrichedMarks(signal).map(({ fold }) => Math.log(fold))) || signal.share,
      signal,
    };
  });
}
