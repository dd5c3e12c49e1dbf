/** Adding this leaves a whole number in the lowest bits, at less cost than a conversion. */
const TO_LOWEST_BITS: f64 = 4503599627370496;

/** totals(t) += counts(t). One bin past the last may be written. */
export function addCounts(totals: usize, counts: usize, bins: usize): void {
  for (const end = counts + 4 * bins; counts < end; counts += 8, totals += 16)
    v128.store(totals, f64x2.add(v128.load(totals), f64x2.convert_low_i32x4_u(v128.load64_zero(counts))));
}

/**
 * into(t) = ⌊R(t) / replicates⌋ − ⌊R(t − 1) / replicates⌋, where R sums the totals from the reads at `carried` on.
 * Those become the reads that are left over, and the totals become zeros. Returns the bits that any step has.
 */
export function divide(into: usize, totals: usize, bins: usize, replicates: f64, carried: usize): u32 {
  const share = 1 / replicates;
  // Half a read keeps the product clear of whole numbers.
  let reads = load<f64>(carried) + 0.5;
  let given: f64 = 0,
    bits: u32 = 0;
  for (const end = into + 4 * bins; into < end; into += 4, totals += 8) {
    reads += load<f64>(totals);
    store<f64>(totals, 0);
    const due = floor(reads * share);
    const step = <u32>reinterpret<u64>(due - given + TO_LOWEST_BITS);
    store<u32>(into, step);
    bits |= step;
    given = due;
  }
  store<f64>(carried, reads - 0.5 - given * replicates);
  return bits;
}
