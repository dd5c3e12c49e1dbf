export type { BedItems } from './bigbed.ts';
export type { Chromosome, Intervals } from './intervals.ts';
export * from './write.ts';
