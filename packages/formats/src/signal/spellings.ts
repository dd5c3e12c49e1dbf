// "chr4" in one track and "4" in another are one chromosome, unless the genome was joined from two species.
import { matchChromosomes } from '../regions/chromosomes.ts';

const MAIN_WITH_PREFIX = /^chr(\d+|[XYZW]|[IVX]+)$/i;

/** `tracks` has all the names of each track. */
function areDifferent(name: string, twin: string, tracks: readonly ReadonlySet<string>[]): boolean {
  if (tracks.some((names) => names.has(name) && names.has(twin))) return true;
  // "chrM" and "MT" are mixed freely with either style.
  const prefixed = [name, twin].find((each) => MAIN_WITH_PREFIX.test(each));
  if (prefixed === undefined) return false;
  const bare = prefixed === name ? twin : name;
  // A track that writes "chr1" would have written "chr4" if it had meant that.
  const writesPrefix = (names: ReadonlySet<string>): boolean =>
    [...names].some((each) => MAIN_WITH_PREFIX.test(each));
  return !MAIN_WITH_PREFIX.test(bare) && tracks.some((names) => names.has(bare) && writesPrefix(names));
}

/** Maps each chromosome of each track to the first spelling of it. */
export function commonSpellings(namesByTrack: readonly (readonly string[])[]): Map<string, string> {
  const tracks = namesByTrack.map((names) => new Set(names));
  const spellings = new Map<string, string>();
  for (const names of tracks) {
    const twins = matchChromosomes(names, spellings.values());
    for (const name of names) {
      if (spellings.has(name)) continue;
      const twin = twins.get(name);
      spellings.set(name, twin === undefined || areDifferent(name, twin, tracks) ? name : twin);
    }
  }
  return spellings;
}
