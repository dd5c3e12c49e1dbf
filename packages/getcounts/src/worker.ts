import { serve } from '@epicseg/core';
import { countPart } from './counting/count-part.ts';

const tasks = { countPart };
export type CountingTasks = typeof tasks;
export default serve(tasks);
