// Inflates (RFC 1951) many small streams, three at a time: each symbol must wait for the one before it,
// and the other streams fill that wait.
//
// Nothing here checks a bound. Damaged input gives wrong bytes, which the caller's CRC-32 finds, or a
// trap; every step moves forward in memory, so one of the two comes soon.
import { startBlock } from './header';
import { FIRST_FREE, IS_LAST_BLOCK, JOB, LANE_A, LANE_B, LANE_C, STATE, STOPPED } from './layout';
import { decodeLiteral, decodeSymbol } from './symbol';

let nextJob: usize = 0;
let endOfJobs: usize = 0;

function takeJob(lane: usize): void {
  const job = nextJob < endOfJobs ? nextJob : 0;
  store<usize>(lane + JOB, job);
  if (job == 0) return;
  nextJob += 8;
  store<u64>(lane + STATE, load<u64>(job));
  startBlock(lane);
}

/** Moves a stopped lane on to its next block or job. False if there is none. */
function isReady(lane: usize): bool {
  while (load<usize>(lane + JOB) != 0) {
    const state = load<u64>(lane + STATE);
    if (!(state & STOPPED)) return true;
    store<u64>(lane + STATE, state & ~STOPPED);
    if (load<u32>(lane + IS_LAST_BLOCK)) {
      store<u64>(load<usize>(lane + JOB), state & ~STOPPED);
      takeJob(lane);
    } else startBlock(lane);
  }
  return false;
}

function decodeTogether(): void {
  let a = load<u64>(LANE_A + STATE);
  let b = load<u64>(LANE_B + STATE);
  let c = load<u64>(LANE_C + STATE);
  do {
    a = decodeLiteral(a, LANE_A);
    b = decodeLiteral(b, LANE_B);
    c = decodeLiteral(c, LANE_C);
    a = decodeSymbol(a, LANE_A);
    b = decodeSymbol(b, LANE_B);
    c = decodeSymbol(c, LANE_C);
  } while (i64(a | b | c) >= 0);
  store<u64>(LANE_A + STATE, a);
  store<u64>(LANE_B + STATE, b);
  store<u64>(LANE_C + STATE, c);
}

function decodeAlone(lane: usize): void {
  let state = load<u64>(lane + STATE);
  do state = decodeSymbol(state, lane);
  while (i64(state) >= 0);
  store<u64>(lane + STATE, state);
}

/** Where the caller's part of the memory begins. It puts the jobs first, then the input, then the output. */
export function firstFree(): usize {
  return FIRST_FREE;
}

/** A job is two 32-bit addresses: of its input, in bits, and of its output. Both are moved on to their ends. */
export function inflate(jobs: usize, count: usize): void {
  for (let byte: usize = 0; byte < 256; byte++) store<u8>(byte, byte);
  nextJob = jobs;
  endOfJobs = jobs + 8 * count;
  takeJob(LANE_A);
  takeJob(LANE_B);
  takeJob(LANE_C);
  while (isReady(LANE_A) && isReady(LANE_B) && isReady(LANE_C)) decodeTogether();
  while (isReady(LANE_A)) decodeAlone(LANE_A);
  while (isReady(LANE_B)) decodeAlone(LANE_B);
  while (isReady(LANE_C)) decodeAlone(LANE_C);
}
