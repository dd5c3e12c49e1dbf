import { lowerBound, MAX_NARROW_COUNT, Random, type CountColumn } from '@epicseg/core';
import { contentSeed, countDistribution, type Distribution } from '../distribution.ts';
import { dealNarrow, MOST_CARDS, narrowDeck } from '../kernel.ts';

interface Run {
  readonly value: number;
  readonly length: number;
}

/** Hands out a distribution's values in ascending order, so many ranks at a time. */
function runTaker({ values, frequencies }: Distribution): (ranks: number) => Run[] {
  let at = -1;
  let left = 0;
  return (ranks) => {
    const runs: Run[] = [];
    while (ranks > 0) {
      if (left === 0) left = frequencies[++at];
      const length = Math.min(left, ranks);
      runs.push({ value: values[at], length });
      left -= length;
      ranks -= length;
    }
    return runs;
  };
}

/** The inside-out Fisher-Yates shuffle. The longest run goes first, since equal cards need no shuffling. */
function shuffleRuns(runs: Run[], deck: CountColumn, from: number, random: Random): void {
  const [longest, ...others] = runs.sort((a, b) => b.length - a.length);
  deck.fill(longest.value, from, from + longest.length);
  let size = longest.length;
  for (const { value, length } of others) {
    const card = value >>> 0;
    for (const end = size + length; size < end; size++) {
      const place = from + random.below(size + 1);
      deck[from + size] = deck[place];
      deck[place] = card;
    }
  }
}

/** Counts of 16 bits are their own slot; the rare larger ones follow in order. */
function slotOf(count: number, values: Float64Array): number {
  return count <= MAX_NARROW_COUNT ? count : MAX_NARROW_COUNT + 1 + lowerBound(values, count);
}

/** `next` is, for each slot, where in the deck its next card lies. */
function deal(
  column: CountColumn,
  deck: CountColumn,
  next: Int32Array,
  { values }: Distribution,
  into: CountColumn,
): void {
  for (let bin = 0; bin < column.length; bin++) into[bin] = deck[next[slotOf(column[bin], values)]++];
}

export interface RankJob {
  readonly column: CountColumn;
  /** The distribution of `column`, if it is known already. */
  readonly own?: Distribution;

  /** Of as many bins. */
  readonly reference: Distribution;
  readonly seed: number;
  /** Wide enough for the reference; may be `column` itself. */
  readonly into: CountColumn;
}

// Kept between columns: touching a genome's worth of fresh memory costs as much as the work.
let deckMemory = new ArrayBuffer(0);

function emptyDeck(like: CountColumn): CountColumn {
  if (deckMemory.byteLength < like.byteLength) deckMemory = new ArrayBuffer(like.byteLength);
  return new (like instanceof Uint16Array ? Uint16Array : Uint32Array)(deckMemory, 0, like.length);
}

/**
 * Gives each bin the reference's value at its rank, with ties in a seeded random order: the values due
 * to the bins of one count are shuffled, and dealt to those bins in turn.
 */
export function assignByRank({
  column,
  own = countDistribution(column),
  reference,
  seed,
  into,
}: RankJob): void {
  const random = new Random(contentSeed(seed, own));
  const take = runTaker(reference);
  const isNarrow =
    column instanceof Uint16Array && into instanceof Uint16Array && column.length <= MOST_CARDS;
  const deck = isNarrow ? narrowDeck(column.length) : emptyDeck(into);
  const next = new Int32Array(MAX_NARROW_COUNT + 1 + own.values.length);
  let rank = 0;
  own.frequencies.forEach((ties, i) => {
    next[slotOf(own.values[i], own.values)] = rank;
    shuffleRuns(take(ties), deck, rank, random);
    rank += ties;
  });
  if (isNarrow) dealNarrow(column, next, into);
  else deal(column, deck, next, own, into);
}
