export { controlLevels, NEUTRAL_LEVEL, SCALE_LEVELS, scaleOf } from './data/control.ts';
export { findExtremeBins } from './data/extremes.ts';
export { levelOf, observe, type Datasets, type Observations } from './data/observations.ts';
export { areCopies, findSuspects, type Oddity } from './data/suspects.ts';
export { Decoder, type Decoded } from './decode/decoder.ts';
export { TrustTally } from './decode/trust.ts';
export { forSequences, reorderStates } from './fit/start.ts';
export { train, type Training } from './train.ts';
