export * from './baseline.ts';
export * from './bedgraph-writer.ts';
export { readBigWigChromosomes } from './bigwig.ts';
export * from './file-list.ts';
export * from './mask.ts';
export { readRuns } from './read-runs.ts';
export { locus, placeOfRun, regionOfRun, type Runs } from './runs.ts';
export * from './shelf.ts';
export * from './track-set.ts';
