/** The bits of a SAM flag that counting looks at. */
export const FLAG = {
  paired: 0x1,
  properPair: 0x2,
  unmapped: 0x4,
  mateUnmapped: 0x8,
  reverse: 0x10,
  mateReverse: 0x20,
  firstMate: 0x40,
  secondMate: 0x80,
  secondary: 0x100,
  duplicate: 0x400,
  supplementary: 0x800,
  /** Ours, beyond the 16 bits of SAM: the record is a whole fragment, not one end of it. */
  fragment: 0x10000,
  /** Ours too: it is flagged as mapped, but nothing says where it ends. */
  noCigar: 0x20000,
} as const;

/** SAM's "not available", which passes every threshold. */
export const UNKNOWN_MAPQ = 255;

export const READ_FORMATS = 'BAM, CRAM, SAM, BED, tagAlign, BEDPE or fragments.tsv';
export const MAX_CHROMOSOMES = 10_000_000;

export interface Chromosome {
  readonly name: string;
  readonly length: number;
  /** The digest of its bases, if the header gives one. */
  readonly md5?: string;
}

/** Receives records as plain numbers, so that no object is built per read. */
export interface ReadSink {
  /** Gives the next chromosome number a name, in files that have no header to list them. */
  declare(name: string): void;
  /**
   * `chrom` is an index of the file's chromosomes, or -1 for a record with no position. The alignment
   * runs from `start` up to `end`, 0-based, and is one base long if it covers none.
   */
  add(chrom: number, start: number, end: number, flags: number, mapq: number, tlen: number): void;
}

/** A stretch of one of a file's chromosomes. */
export interface Locus {
  readonly chrom: number;
  readonly start: number;
  readonly end: number;
}
