import { matchChromosomes } from '@epicseg/formats';

/** Gives a chromosome's number among `names`, in either spelling, or -1. */
export function resolver(names: readonly string[]): (name: string) => number {
  const numbers = new Map(names.map((name, i) => [name, i]));
  return (name) => numbers.get(name) ?? numbers.get(matchChromosomes([name], names).get(name) ?? name) ?? -1;
}
