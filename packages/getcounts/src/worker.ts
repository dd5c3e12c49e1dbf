import { serve } from '@epicseg/core';
import { countPart, tallyPart } from './counting/count-part.ts';

const tasks = { countPart, tallyPart };
export type CountingTasks = typeof tasks;
export default serve(tasks);
