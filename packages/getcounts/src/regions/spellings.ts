// Whether "chr4" here and "4" there are one sequence.
import { quote, type Progress } from '@epicseg/core';
import { matchChromosomes } from '@epicseg/formats';
import type { Chromosome } from '../alignments/index.ts';

/** A name, with as much as is known of its sequence. */
export type Sequence = Pick<Chromosome, 'name'> & Partial<Chromosome>;

const NUCLEAR = /^(chr)?(\d+[LR]?|[XYZW])$/i;
const hasPrefix = (name: string): boolean => /^chr/i.test(name);

function differ<T>(a: T | undefined, b: T | undefined): boolean {
  return a !== undefined && b !== undefined && a !== b;
}

export interface Matches {
  /** By our name. */
  readonly twins: ReadonlyMap<string, Sequence>;
  /** For a name that was not given the twin that its spelling suggests, why not. */
  readonly doubts: ReadonlyMap<string, string>;
}

/** The same name always matches. Another spelling does if nothing shows it to be another sequence. */
export function matchSequences(
  ours: readonly Sequence[],
  theirs: readonly Sequence[],
  tell?: { readonly file: string; readonly progress: Progress },
): Matches {
  const [own, other] = [ours, theirs].map(
    (list) => new Map(list.map((sequence) => [sequence.name, sequence])),
  );
  const styles = new Set(theirs.filter(({ name }) => NUCLEAR.test(name)).map(({ name }) => hasPrefix(name)));
  function doubt(sequence: Sequence, twin: Sequence): string | undefined {
    if (sequence.name === twin.name) return undefined;
    if (differ(sequence.length, twin.length)) {
      const [theirLength, ourLength] = [twin, sequence].map(({ length }) => length!.toLocaleString('en-US'));
      return `has ${theirLength} bases, not ${ourLength}`;
    }
    if (differ(sequence.md5, twin.md5)) return 'has other bases, by its M5';
    return styles.size > 1 && NUCLEAR.test(sequence.name)
      ? 'may be of another genome, since both spellings occur'
      : undefined;
  }
  const twins = new Map<string, Sequence>();
  const doubts = new Map<string, string>();
  for (const [name, twin] of matchChromosomes(own.keys(), other.keys())) {
    const reason = doubt(own.get(name)!, other.get(twin)!);
    if (reason) doubts.set(name, `Its ${quote(twin)} ${reason}.`);
    else twins.set(name, other.get(twin)!);
  }
  // For its note.
  if (tell) matchChromosomes(twins.keys(), other.keys(), tell);
  return { twins, doubts };
}
