// The numbers of R's serialization format ("R Internals", sections 1.1.1 and 1.8).

export const SEXP = {
  symbol: 1,
  pairlist: 2,
  closure: 3,
  environment: 4,
  promise: 5,
  call: 6,
  special: 7,
  builtin: 8,
  char: 9,
  logical: 10,
  integer: 13,
  double: 14,
  complex: 15,
  strings: 16,
  dots: 17,
  list: 19,
  expression: 20,
  bytecode: 21,
  externalPointer: 22,
  weakReference: 23,
  raw: 24,
  s4: 25,
  altrep: 238,
  attributedPairlist: 239,
  attributedCall: 240,
  baseEnvironment: 241,
  emptyEnvironment: 242,
  sharedCodeReference: 243,
  sharedCode: 244,
  persistent: 247,
  package: 248,
  namespace: 249,
  baseNamespace: 250,
  missingArgument: 251,
  unbound: 252,
  globalEnvironment: 253,
  nil: 254,
  reference: 255,
} as const;

export const IS_OBJECT = 1 << 8;
export const HAS_ATTRIBUTES = 1 << 9;
export const HAS_TAG = 1 << 10;
export const IS_LATIN1 = 1 << 14;
export const IS_UTF8 = 1 << 15;

export const NA_INTEGER = -(2 ** 31);
/** Stands in place of a length that follows in two more integers. */
export const LONG_LENGTH = -1;
