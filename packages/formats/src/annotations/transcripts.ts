/** One transcript, or one feature with parts, from the first base to the last. */
export interface Span {
  readonly chrom: string;
  name: string;
  start: number;
  end: number;
  reverse: boolean;
}

/** Of one gene on one chromosome. UCSC gives copies of a gene one name, so only those that overlap are joined. */
export function joinTranscripts(transcripts: Iterable<Span>): Span[] {
  const loci: Span[] = [];
  for (const span of [...transcripts].sort((a, b) => +a.reverse - +b.reverse || a.start - b.start)) {
    const last = loci.at(-1);
    if (last?.reverse === span.reverse && span.start < last.end) last.end = Math.max(last.end, span.end);
    else loci.push(span);
  }
  return loci;
}
