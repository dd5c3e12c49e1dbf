export * from './baseline.ts';
export * from './bedgraph-writer.ts';
export * from './file-list.ts';
export * from './mask.ts';
export * from './shelf.ts';
export * from './track-set.ts';
