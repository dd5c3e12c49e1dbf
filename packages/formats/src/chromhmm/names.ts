import { joinPath, safeFileName } from '@epicseg/io';

/** Where one sample's files lie. Downstream tools hard-code these names. */
export class SampleFiles {
  /** ChromHMM's names and headers all need a sample, so a lone unnamed one is given a name. */
  readonly sample: string;
  readonly stem: string;

  constructor(
    private readonly folder: string,
    sample: string,
    nstates: number,
  ) {
    this.sample = sample || 'sample';
    this.stem = `${safeFileName(this.sample)}_${nstates}`;
  }

  /** For `segments.bed`, `overlap.txt` and their like. */
  path(ending: string): string {
    return joinPath(this.folder, `${this.stem}_${ending}`);
  }

  perBinPath(kind: 'statebyline' | 'posterior', chrom: string): string {
    return joinPath(this.folder, kind.toUpperCase(), `${this.stem}_${safeFileName(chrom)}_${kind}.txt`);
  }
}
