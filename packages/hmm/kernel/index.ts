// Forward-backward in AssemblyScript. Pointers are byte addresses in memory that the caller lays out.
export { setStates } from './rows';
export { interleave, locate } from './counts';
export { emitLinear, emitLookup } from './emissions';
export { begin, logLikelihood, propagate, propagateForward } from './messages';
export { assign, smooth, traceBack } from './posteriors';
export { addByClass, addByCount, addOuterProducts } from './statistics';
