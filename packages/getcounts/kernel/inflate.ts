// Inflates (RFC 1951) many small streams, three at a time: each symbol must wait for the one before it,
// and the other streams fill that wait.
//
// Nothing here checks a bound. Damaged input gives wrong bytes, which the caller's CRC-32 finds, or a
// trap; every step moves forward in memory, so one of the two comes soon.
import { startBlock } from './header';
import {
  FIRST_FREE,
  INPUT,
  IS_LAST_BLOCK,
  IS_STOPPED,
  JOB,
  LANE_A,
  LANE_B,
  LANE_C,
  LOW_BITS,
} from './layout';
import { decodeStep } from './symbol';

export { digest, digestSize } from './checksum';

let nextJob: usize = 0;
let endOfJobs: usize = 0;

function takeJob(lane: usize): void {
  const job = nextJob < endOfJobs ? nextJob : 0;
  store<usize>(lane + JOB, job);
  if (job == 0) return;
  nextJob += 8;
  store<u64>(lane + INPUT, load<u64>(job));
  startBlock(lane);
}

/** Moves a stopped lane on to its next block or job. False if there is none. */
function isReady(lane: usize): bool {
  while (load<usize>(lane + JOB) != 0) {
    if (!load<bool>(lane + IS_STOPPED)) return true;
    if (load<u32>(lane + IS_LAST_BLOCK)) {
      store<u64>(load<usize>(lane + JOB), load<u64>(lane + INPUT));
      takeJob(lane);
    } else startBlock(lane);
  }
  return false;
}

/** Until a lane reaches the end of its block. Returns that lane. */
function decodeTogether(): usize {
  while (true) {
    if (!decodeStep(LANE_A)) return LANE_A;
    if (!decodeStep(LANE_B)) return LANE_B;
    if (!decodeStep(LANE_C)) return LANE_C;
  }
}

function finishAlone(lane: usize): void {
  while (isReady(lane)) {
    while (decodeStep(lane));
    store<bool>(lane + IS_STOPPED, true);
  }
}

/** Where the caller's part of the memory begins. It puts the jobs first, then the input, then the output. */
export function firstFree(): usize {
  return FIRST_FREE;
}

/** A job is two 32-bit addresses: of its input, in bits, and of its output. Both are moved on to their ends. */
export function inflate(jobs: usize, count: usize): void {
  for (let byte: usize = 0; byte < 256; byte++) store<u8>(byte, byte);
  for (let bits: u32 = 0; bits < 32; bits++) store<u32>(LOW_BITS + 4 * bits, (1 << bits) - 1);
  nextJob = jobs;
  endOfJobs = jobs + 8 * count;
  takeJob(LANE_A);
  takeJob(LANE_B);
  takeJob(LANE_C);
  while (isReady(LANE_A) && isReady(LANE_B) && isReady(LANE_C))
    store<bool>(decodeTogether() + IS_STOPPED, true);
  finishAlone(LANE_A);
  finishAlone(LANE_B);
  finishAlone(LANE_C);
}
