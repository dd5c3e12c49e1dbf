// Forward-backward in AssemblyScript. Pointers are byte addresses in memory that the caller lays out.
export { setStates } from './rows';
export { interleave } from './counts';
export { emit } from './emissions';
export { begin, logLikelihood, propagate } from './messages';
export { assign, smooth, traceBack } from './posteriors';
export { addByClass, addOuterProducts } from './statistics';
