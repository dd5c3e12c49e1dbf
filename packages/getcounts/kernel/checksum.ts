// Shortens data without changing its CRC-32, several times as fast as zlib could sum it.
//
// x^300 + x^155 + x^117 + x^89 + 1 is a multiple of the CRC's polynomial, and so is its 128th power, whose
// exponents count vectors instead of bits. So a byte may be cleared if it is added to four later ones, and
// zeros at the start leave a CRC as it is (Russell 2024, "Chorba: a novel CRC32 implementation").
import { CLEARED, DIGEST, DIGEST_SIZE } from './layout';

/** The bytes at `data` with what the cleared ones add to them. `behind` is DIGEST_SIZE before their place in CLEARED. */
// @inline
function withCarries(data: usize, behind: usize): v128 {
  const far = v128.xor(v128.load(behind), v128.load(behind, 16 * 89));
  const near = v128.xor(v128.load(behind, 16 * 117), v128.load(behind, 16 * 155));
  return v128.xor(v128.load(data), v128.xor(far, near));
}

function invertFourBytes(at: usize): void {
  store<u32>(at, ~load<u32>(at));
}

export function digestSize(): usize {
  return DIGEST_SIZE;
}

/** The address of DIGEST_SIZE bytes with the CRC-32 of `size` bytes, which are from that many to 64 kB. */
export function digest(data: usize, size: usize): usize {
  const cleared = size - DIGEST_SIZE;
  const before = CLEARED - DIGEST_SIZE;
  memory.fill(before, 0, DIGEST_SIZE);
  // A CRC-32 inverts the first four bytes. Do so for the data, and undo it for the digest.
  invertFourBytes(before);
  for (let i: usize = 0; i < cleared; i += 16) v128.store(i, withCarries(data + i, before + i), CLEARED);
  memory.fill(CLEARED + cleared, 0, DIGEST_SIZE);
  for (let i: usize = 0; i < DIGEST_SIZE; i += 16)
    v128.store(i, withCarries(data + cleared + i, before + cleared + i), DIGEST);
  invertFourBytes(DIGEST);
  return DIGEST;
}
