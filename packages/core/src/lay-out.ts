// Places arrays in the memory of a WebAssembly kernel.

const PAGE_BYTES = 65536;
export const CACHE_LINE = 64;
/** The compiler keeps its constants below this address. */
const FIRST_FREE_BYTE = 16384;

export const roundUp = (value: number, unit: number): number => Math.ceil(value / unit) * unit;

/** Addresses for arrays of the given sizes in bytes, each with slack for a vector that overhangs. */
export function layOut<Name extends string>(
  memory: WebAssembly.Memory,
  sizes: Record<Name, number>,
): Record<Name, number> {
  let end = FIRST_FREE_BYTE;
  const addresses = { ...sizes };
  for (const name in sizes) {
    addresses[name] = end;
    end += roundUp(sizes[name], CACHE_LINE) + CACHE_LINE;
  }
  const lacking = end - memory.buffer.byteLength;
  if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE_BYTES));
  return addresses;
}
