import { range, sharedArray } from '@epicseg/core';
import { AFTER, BEFORE, type CountSource, type MarkDesign } from './design.ts';
import type { ScanJob } from './scan.ts';

export type StretchReader = (from: number, length: number) => Pick<ScanJob, 'columns' | 'control'>;

/** Reads stretches of all libraries into memory of its own. */
export function stretchReader(
  source: CountSource,
  designs: readonly MarkDesign[],
  capacity: number,
): StretchReader {
  const memory = designs.map(({ samples }) => samples.map(() => sharedArray(Uint32Array, capacity)));
  const [ratios, factors] = range(2).map(() => sharedArray(Float32Array, source.control ? capacity : 0));
  const samplesOf = (group: number): number[] => [
    ...new Set(designs.flatMap(({ samples, groups }) => samples.filter((_, i) => groups[i] === group))),
  ];
  return (from, length) => {
    const columns = memory.map((own) => own.map((column) => column.subarray(0, length)));
    designs.forEach(({ mark, samples }, d) =>
      samples.forEach((sample, i) => source.counts(sample, mark, from, columns[d][i])),
    );
    if (!source.control) return { columns };
    const control = ratios.subarray(0, length).fill(0);
    for (const group of [BEFORE, AFTER]) {
      const samples = samplesOf(group);
      const weight = (group === AFTER ? 1 : -1) / samples.length;
      for (const sample of samples) {
        source.control(sample, from, factors.subarray(0, length));
        for (let bin = 0; bin < length; bin++) control[bin] += weight * factors[bin];
      }
    }
    return { columns, control };
  };
}
