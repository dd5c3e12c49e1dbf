import type { ReadFile } from '../alignments/index.ts';
import { usableOf, type Tally } from './tally.ts';

/** Which records of a file count, and where. */
export interface CountingRule {
  /** "auto" takes each record as what its flag says. */
  readonly pairedend: boolean | 'auto';
  readonly shift: number;
  readonly mapq: number;
  readonly excludeFlags: number;
  readonly minFragment?: number;
  readonly maxFragment: number;
  /** A pair counts through its second mate, in a file that has no first ones. */
  readonly bySecondMate?: boolean;
}

/** For a file whose mates lack what the rule needs; undefined if they have it. */
function fallback(rule: CountingRule, { paired, firstMates, secondMates }: Tally): CountingRule | undefined {
  if (rule.pairedend === false || paired === 0 || firstMates > 0) return undefined;
  if (secondMates > 0) return { ...rule, bySecondMate: true };
  return rule.pairedend === 'auto' ? { ...rule, pairedend: false } : undefined;
}

/** What "auto" came to. It stays where some records were placed as pairs and others as single reads. */
export function ruleAsApplied(rule: CountingRule, tally: Tally): CountingRule {
  if (rule.pairedend !== 'auto') return rule;
  if (tally.paired === 0) return { ...rule, pairedend: false };
  return tally.paired === usableOf(tally) && tally.withoutLength === 0 ? { ...rule, pairedend: true } : rule;
}

/** Runs `count`, and once more if its tally shows that another rule fits the file. */
export async function withFittingRule<T extends { readonly tally: Tally }>(
  file: ReadFile,
  { pairedend, shift, mapq, excludeFlags, minFragment, maxFragment }: CountingRule,
  count: (rule: CountingRule, isAgain: boolean) => Promise<T>,
): Promise<T> {
  // Fragments in BED count as such in any mode, and lone mates there cannot be joined.
  const isBed = file.format === 'bed';
  const mode = isBed && pairedend === 'auto' ? false : pairedend;
  const rule = { pairedend: mode, shift, mapq, excludeFlags, minFragment, maxFragment };
  const first = await count(rule, false);
  const other = isBed ? undefined : fallback(rule, first.tally);
  return other ? count(other, true) : first;
}
