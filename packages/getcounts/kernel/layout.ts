// The memory of the kernel. Its addresses are constants, so that they cost no register.
// The bytes 0 to 255 lie at addresses 0 to 255, and AssemblyScript's constant data after them.

export const CODE_LENGTHS: usize = 0x1000;
export const NEXT_CODE: usize = CODE_LENGTHS + 0x400;
export const LENGTH_CODE_TABLE: usize = NEXT_CODE + 0x100;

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
/** 64 bits: the input's address in bits, then the output's in bytes, and STOPPED on top. */
export const STATE: usize =
  DISTANCE_TABLE + 4 * ((1 << DISTANCE_BITS) + (MOST_DISTANCES << (LONGEST_CODE - DISTANCE_BITS)));
export const IS_LAST_BLOCK: usize = STATE + 8;
/** The address of the lane's job, or 0 if it has none. */
export const JOB: usize = IS_LAST_BLOCK + 4;
const LANE_SIZE: usize = STATE + 64;

export const LANE_A: usize = 0x2000;
export const LANE_B: usize = LANE_A + LANE_SIZE;
export const LANE_C: usize = LANE_B + LANE_SIZE;
export const FIRST_FREE: usize = LANE_C + LANE_SIZE;

/** A state at the end of a block. */
export const STOPPED: u64 = 1 << 63;
