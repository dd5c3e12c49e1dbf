/** What counting needs of a slice's records, a column to a field. */
export interface Alignments {
  readonly chroms: Int32Array;
  /** 0-based. */
  readonly starts: Int32Array;
  /** On the reference, and 1 for a record that covers none of it. */
  readonly lengths: Int32Array;
  readonly flags: Int32Array;
  readonly mapqs: Int32Array;
  /** Without their signs. */
  readonly tlens: Int32Array;
}

export function allocateAlignments(count: number): Alignments {
  const all = new Int32Array(6 * count);
  const column = (i: number): Int32Array => all.subarray(i * count, (i + 1) * count);
  return {
    chroms: column(0),
    starts: column(1),
    lengths: column(2),
    flags: column(3),
    mapqs: column(4),
    tlens: column(5),
  };
}
