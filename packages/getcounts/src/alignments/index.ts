export { planParts, readPart, wholeFile, type ReadPart, type ReadPlan } from './parts.ts';
export { openReadFile, type ReadFile } from './read-file.ts';
export { FLAG, UNKNOWN_MAPQ, type Chromosome, type Locus, type ReadSink } from './reads.ts';
