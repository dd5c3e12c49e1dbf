export { mergeReplicates } from './quantile/replicates.ts';
