/** One replicate's decoding: each bin's state, and that state's posterior in 255ths. */
export interface Assignment {
  readonly states: Uint8Array;
  readonly confidence: Uint8Array;
}

/** Visits the runs of one state in the order of `segmentBins`, each with its mean posterior. */
export function forEachSegment(
  offsets: Uint32Array,
  { states, confidence }: Assignment,
  visit: (state: number, from: number, to: number, posterior: number) => void,
): void {
  for (let sequence = 0; sequence + 1 < offsets.length; sequence++) {
    const last = offsets[sequence + 1];
    for (let from = offsets[sequence], to = from; from < last; from = to) {
      let total = 0;
      while (to < last && states[to] === states[from]) total += confidence[to++];
      visit(states[from], from, to, total / (255 * (to - from)));
    }
  }
}
