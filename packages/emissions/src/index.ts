export * from './families.ts';
export * from './family.ts';
export { logFactorial, probabilities, upperTail } from './negative-binomial.ts';
export * from './statistics.ts';
export * from './support.ts';
export { weightedLog } from './weighted-log.ts';
