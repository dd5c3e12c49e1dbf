export { openReadFile, type ReadFile } from './alignments/index.ts';
export { GroupMatrices, isSummed, marksOf, writeGroupTexts } from './cells/group-matrix.ts';
export { requireFragments, splitFiles, type Group } from './cells/split-files.ts';
export { countMarks, type Inspector, type MarkFile, type Replicates } from './count-marks.ts';
export { countSpikeIn, type SpikeInCount } from './count-spike-in.ts';
export type { FileCount } from './counting/count-file.ts';
export { usableOf, type DroppedReads } from './counting/tally.ts';
export { settleRegions, type SettledRegions } from './regions/settle.ts';
export { inOrder } from './regions/trim.ts';
