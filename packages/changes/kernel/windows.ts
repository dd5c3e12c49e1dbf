/** sums(t) = Σ counts(i) over i < t, for t up to `bins`. It is also added to `group`(t), unless that is `sums` itself. */
export function cumulate(sums: usize, group: usize, counts: usize, bins: usize): void {
  store<f64>(sums, 0);
  let total: i64 = 0;
  for (const end = counts + 4 * bins; counts < end; counts += 4, sums += 8, group += 8) {
    total += <i64>load<u32>(counts);
    store<f64>(group, load<f64>(group, 8) + <f64>total, 8);
    store<f64>(sums, <f64>total, 8);
  }
}

let tested: f64 = 0;

/** The reads of the windows that `skipUsual` has met since the last call. */
export function takeTested(): f64 {
  const reads = tested;
  tested = 0;
  return reads;
}

/**
 * From the window at bin `at` on, finds the first that has `least` reads, and |reads after − expected| ≥ reach; or `limit`.
 * `before` and `after` are cumulative. `table` has the expected reads and the reach for each number of reads; those
 * from `last` on share an entry.
 */
export function skipUsual(
  before: usize,
  after: usize,
  at: usize,
  limit: usize,
  width: usize,
  step: usize,
  least: f64,
  table: usize,
  last: f64,
): usize {
  let met = tested;
  for (; at < limit; at += step) {
    const from = at * 8,
      to = (at + width) * 8;
    const later = load<f64>(after + to) - load<f64>(after + from);
    const reads = later + load<f64>(before + to) - load<f64>(before + from);
    // Without a branch, which sparse counts would take at random.
    const isTested = <i32>(reads >= least);
    met += reads * <f64>isTested;
    const entry = table + 16 * <i32>(reads < last ? reads : last);
    if (isTested & (<i32>(abs(later - load<f64>(entry)) >= load<f64>(entry, 8)))) break;
  }
  tested = met;
  return min(at, limit);
}
