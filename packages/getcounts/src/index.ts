export { openReadFile, type ReadFile } from './alignments/index.ts';
export { countMarks, type Inspector, type MarkFile, type Replicates } from './count-marks.ts';
export { countSpikeIn, type SpikeInCount } from './count-spike-in.ts';
export type { FileCount } from './counting/count-file.ts';
export type { DroppedReads } from './counting/tally.ts';
export { settleRegions, type SettledRegions } from './regions/settle.ts';
export { inOrder } from './regions/trim.ts';
