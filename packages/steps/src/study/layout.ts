// The files of a study, within its folder. The Snakefile uses the same names.
import { join } from 'node:path';

export const REGIONS_FILE = 'study_regions.bed';
export const SPIKE_INS_FILE = 'spike_ins.tsv';
export const BASELINE_FILE = 'cohort.baseline';

const ending = (isCompressed = false): string => (isCompressed ? '.txt.gz' : '.txt');

/** A folder for each sample, so that no sample's name can collide with another's files. */
export const countsFile = (sampleId: string, isCompressed?: boolean): string =>
  join('samples', sampleId, `counts${ending(isCompressed)}`);

export const normalizedFile = (sampleId: string, isCompressed?: boolean): string =>
  join('samples', sampleId, `counts_norm${ending(isCompressed)}`);
