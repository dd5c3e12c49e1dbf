import { plural, quote, type Progress } from '@epicseg/core';

/** What UCSC's and Ensembl's names of a chromosome share. */
function plainName(name: string): string {
  const plain = name.replace(/^chr(?=.)/i, '');
  return /^MT?$/i.test(plain) ? 'M' : /^[XYWZ]$/i.test(plain) ? plain.toUpperCase() : plain;
}

function byPlainName(names: Iterable<string>): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const name of names) groups.set(plainName(name), [...(groups.get(plainName(name)) ?? []), name]);
  return groups;
}

/**
 * Maps each of `names` to the one of `known` that it means: itself, or else its twin with or without
 * "chr" (chrM and MT too), provided that neither side has two spellings. The others are left out.
 * `tell.file` is the file that `names` come from; one note says what was matched.
 */
export function matchChromosomes(
  names: Iterable<string>,
  known: Iterable<string>,
  tell?: { readonly file: string; readonly progress: Progress },
): Map<string, string> {
  const [ours, theirs] = [new Set(names), new Set(known)];
  const [ourGroups, theirGroups] = [byPlainName(ours), byPlainName(theirs)];
  const matches = new Map<string, string>();
  for (const name of ours) {
    const twins = theirGroups.get(plainName(name)) ?? [];
    if (theirs.has(name)) matches.set(name, name);
    else if (twins.length === 1 && ourGroups.get(plainName(name))!.length === 1) matches.set(name, twins[0]);
  }
  const renamed = [...matches].filter(([name, twin]) => name !== twin);
  if (tell && renamed.length > 0) {
    const more = renamed.length > 1 ? `, and likewise ${plural(renamed.length - 1, 'other chromosome')}` : '';
    tell.progress.note(`${tell.file}: matched ${quote(renamed[0][0])} with ${quote(renamed[0][1])}${more}.`);
  }
  return matches;
}
