// Count matrices as plain text, to and from tiles of 16-bit counts. A tile holds one mark after another,
// `stride` counts apart. The caller lays out the memory from `firstFree` on.
export { formatRows } from './format';
export { parseRows } from './parse';

export function firstFree(): usize {
  return (__heap_base + 63) & ~63;
}
