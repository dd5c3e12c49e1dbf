/** Kinds of file that can be counted. Columns are numbered from 0. */
export type ReadContent =
  | { readonly kind: 'alignments'; readonly format: 'BAM' | 'CRAM' | 'SAM' }
  | ({ readonly format: string; readonly doubt?: string } & IntervalLayout);

/** What the columns after the third hold. */
export type IntervalLayout =
  | { readonly kind: 'reads'; readonly strand: number }
  | { readonly kind: 'fragments'; readonly hasMapq: boolean }
  | { readonly kind: 'mates' };

/** The other kinds, and their names in a message. */
export const OTHER_KINDS = {
  signal: 'a signal',
  peaks: 'peaks',
  methylation: 'methylation calls',
  genes: 'genes',
  regions: 'regions',
  sequences: 'sequences',
  variants: 'variants',
  contacts: 'contacts',
  counts: 'a table of counts',
  index: 'an index',
  unknown: 'something else',
} as const;

export interface OtherContent {
  readonly kind: keyof typeof OTHER_KINDS;
  /** The format's name, or else what told the kind. */
  readonly format: string;
}

/** What a file holds. A `doubt` is a sentence on why it may be something else. */
export type Content = ReadContent | OtherContent;

export function holdsReads(content: Content): content is ReadContent {
  return !(content.kind in OTHER_KINDS);
}
