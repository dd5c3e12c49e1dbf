// The 32-bit build also has the pruned recursions, and what needs no reals.
export * from './index';
export { filterPruned, smoothPruned } from './pruned';
export { addToBinTotals, addToHistogram } from './tally';
export { addKeptOverlaps, addKeptRows, addKeptTransitions } from './kept';
