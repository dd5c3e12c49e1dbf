// Node's CRC-32 would take a sixth of the time of writing a table. Its polynomial divides
// x^300 + x^155 + x^117 + x^89 + 1, and so that one's 64th power, whose terms lie whole words apart. Reducing a
// text by it takes only exclusive ors, and keeps the checksum (Russell 2024, "Chorba").
import { BLOCK } from './deflate';

const WORD: u32 = 8;
const DEGREE: u32 = 300 * WORD;

export const RESIDUE = memory.data(DEGREE + 32, 16);

/** The 16 bytes at `at`, with what the earlier ones hand on to them. */
// @inline
function folded(at: u32): v128 {
  return v128.xor(
    v128.xor(v128.load(at, BLOCK), v128.load(at, BLOCK - DEGREE)),
    v128.xor(
      v128.xor(v128.load(at, BLOCK - DEGREE + 155 * WORD), v128.load(at, BLOCK - DEGREE + 117 * WORD)),
      v128.load(at, BLOCK - DEGREE + 89 * WORD),
    ),
  );
}

/** Leaves in `RESIDUE` a short text with the CRC-32 of the block, and returns its length. The block is spoilt. */
export function foldBlock(length: u32): u32 {
  if (length < DEGREE + 16) {
    memory.copy(RESIDUE, BLOCK, length);
    return length;
  }
  // The checksum inverts the first four bytes of whatever it is given.
  store<u32>(BLOCK, ~load<u32>(BLOCK));
  const cut = (length - DEGREE) & ~15;
  for (let at: u32 = 0; at < cut; at += 16) v128.store(at, folded(at), BLOCK);
  for (let at = cut; at < length; at += 16) {
    v128.store(at - cut, folded(at), RESIDUE);
    v128.store(at, i32x4.splat(0), BLOCK);
  }
  store<u32>(RESIDUE, ~load<u32>(RESIDUE));
  return length - cut;
}
