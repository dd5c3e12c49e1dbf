/** The mean of the middle two of `values`, which are reordered. */
function middle(values: Float64Array): number {
  // Insertion sort: the usual handful of samples is far below where a library call pays.
  if (values.length > 24) values.sort();
  else {
    for (let i = 1; i < values.length; i++) {
      const value = values[i];
      let at = i;
      for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
      values[at] = value;
    }
  }
  return (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2;
}

/** Each bin's median across `columns`. An integer array receives its floor. */
export function binMedians(
  columns: readonly ArrayLike<number>[],
  into: Uint16Array | Uint32Array | Float64Array,
): void {
  const values = new Float64Array(columns.length);
  for (let bin = 0; bin < into.length; bin++) {
    for (let i = 0; i < values.length; i++) values[i] = columns[i][bin];
    into[bin] = middle(values);
  }
}

/** Each bin's mean across `columns`. */
export function binMeans(columns: readonly ArrayLike<number>[], into: Float64Array): void {
  into.fill(0);
  for (const column of columns) for (let bin = 0; bin < into.length; bin++) into[bin] += column[bin];
  for (let bin = 0; bin < into.length; bin++) into[bin] /= columns.length;
}
