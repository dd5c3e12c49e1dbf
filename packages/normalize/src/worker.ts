import { serve } from '@epicseg/core';
import { countDistribution } from './distribution.ts';
import { assignByRank } from './quantile/ranks.ts';
import { scoreBins } from './s3norm/background.ts';
import { s3normCounts } from './s3norm/counts.ts';
import { thinCounts } from './thin.ts';

const tasks = { countDistribution, assignByRank, scoreBins, s3normCounts, thinCounts };
export type NormalizeTasks = typeof tasks;
export default serve(tasks);
