import type { NumberType } from './input.ts';

export interface Numbers {
  readonly type: NumberType;
  readonly length: number;
  /** Where they lie in the stream; or, for R's compact `a:b`, how to count them out. */
  readonly source: { readonly offset: number } | { readonly first: number; readonly step: number };
  /** The first few, enough for a `dim`; as many as of strings, where they stand for those. */
  readonly head: readonly number[];
}

/** An R object, as far as finding a matrix needs it. */
export interface Item {
  readonly numbers?: Numbers;
  /** The first `KEPT_STRINGS` of a character vector; a symbol's name. NA is "". */
  readonly strings?: readonly string[];
  /** Those of `strings` whose encoding had to be guessed. */
  readonly guessed?: readonly string[];
  /** Of a list or pairlist. */
  readonly items?: readonly Item[];
  /** Of a pairlist. */
  readonly tags?: readonly (string | undefined)[];
  /** What the last cell of a pairlist points to. */
  readonly tail?: Item;
  readonly attributes?: Item;
}

/** Above the limit on marks, so that too many are noticed. */
export const KEPT_STRINGS = 2000;

export const NOTHING: Item = {};

export function attribute({ attributes }: Item, name: string): Item | undefined {
  return attributes?.items?.[attributes.tags?.indexOf(name) ?? -1];
}
