// The memory of the kernel. Its addresses are constants, so that they cost no register.
// The bytes 0 to 255 lie at addresses 0 to 255, and AssemblyScript's constant data after them.

/** By n, a mask of the lowest n bits. */
export const LOW_BITS: usize = 0xf00;
export const CODE_LENGTHS: usize = 0x1000;
/** The symbols in the order of their codes, and where those of each length end among them. */
export const SORTED_SYMBOLS: usize = CODE_LENGTHS + 0x400;
export const LENGTH_ENDS: usize = SORTED_SYMBOLS + 0x400;
/** The codes of the lengths that have extra bits. */
export const EXTRA_CODES: usize = LENGTH_ENDS + 0x80;
export const LENGTH_CODE_TABLE: usize = EXTRA_CODES + 0x80;

/** A table looks up this many bits; longer codes go on in a subtable. */
export const SYMBOL_BITS: u32 = 11;
export const DISTANCE_BITS: u32 = 8;
export const LENGTH_CODE_BITS: u32 = 7;
export const LONGEST_CODE: u32 = 15;

export const MOST_SYMBOLS: u32 = 288;
export const MOST_DISTANCES: u32 = 32;

// A lane holds all that belongs to one stream. These are positions within it.
export const SYMBOL_TABLE: usize = 0;
export const DISTANCE_TABLE: usize =
  4 * ((1 << SYMBOL_BITS) + (MOST_SYMBOLS << (LONGEST_CODE - SYMBOL_BITS)));
/** The address of the next input in bits, and of the next output in bytes. */
export const INPUT: usize =
  DISTANCE_TABLE + 4 * ((1 << DISTANCE_BITS) + (MOST_DISTANCES << (LONGEST_CODE - DISTANCE_BITS)));
export const OUTPUT: usize = INPUT + 4;
export const IS_STOPPED: usize = OUTPUT + 4;
export const IS_LAST_BLOCK: usize = IS_STOPPED + 4;
/** The address of the lane's job, or 0 if it has none. */
export const JOB: usize = IS_LAST_BLOCK + 4;
const LANE_SIZE: usize = INPUT + 64;

export const LANE_A: usize = 0x2000;
export const LANE_B: usize = LANE_A + LANE_SIZE;
export const LANE_C: usize = LANE_B + LANE_SIZE;

// For checksums. As many zeros as a digest has bytes lie before CLEARED.
export const DIGEST_SIZE: usize = 16 * 300;
export const DIGEST: usize = LANE_C + LANE_SIZE;
export const CLEARED: usize = DIGEST + 2 * DIGEST_SIZE;

export const FIRST_FREE: usize = CLEARED + 0x10000;
