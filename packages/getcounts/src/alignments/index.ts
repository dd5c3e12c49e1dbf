export { planParts, wholeFile, type ReadPlan } from './parts.ts';
export { openReadFile, type ReadFile } from './read-file.ts';
export { readPart, type ReadPart } from './read-part.ts';
export { FLAG, READ_FORMATS, UNKNOWN_MAPQ, type Chromosome, type Locus, type ReadSink } from './reads.ts';
export { BedParser } from './text/bed.ts';
