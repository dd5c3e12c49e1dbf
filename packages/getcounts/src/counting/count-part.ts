import { matchChromosomes } from '@epicseg/formats';
import { readPart, type ReadPart } from '../alignments/index.ts';
import { BinFinder, type RegionTable } from './bin-finder.ts';
import { ReadCounter, type CountingRule } from './read-counter.ts';
import { CountAdder, type SharedCounts } from './shared-counts.ts';
import type { Tally } from './tally.ts';

export interface PartTask {
  readonly part: ReadPart;
  readonly rule: CountingRule;
  readonly table: RegionTable;
  readonly into: SharedCounts;
  /** For each chromosome of the file's header, its number in `table`, or -1. */
  readonly chromosomes: Int32Array;
  /** For a file without a header: the names of the chromosomes of `table`. */
  readonly names: readonly string[];
}

export interface PartCount {
  readonly tally: Tally;
  /** The chromosomes of a file without a header. */
  readonly declared: readonly string[];
}

function resolver(names: readonly string[]): (name: string) => number {
  const numbers = new Map(names.map((name, i) => [name, i]));
  return (name) => numbers.get(name) ?? numbers.get(matchChromosomes([name], names).get(name) ?? name) ?? -1;
}

export async function countPart({
  part,
  rule,
  table,
  into,
  chromosomes,
  names,
}: PartTask): Promise<PartCount> {
  const adder = new CountAdder(into);
  const counter = new ReadCounter(rule, new BinFinder(table, adder), [...chromosomes], resolver(names));
  await readPart(part, counter);
  adder.flush();
  return { tally: counter.tally, declared: counter.declared };
}
