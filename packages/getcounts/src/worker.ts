import { serve } from '@epicseg/core';
import { countPart, tallyPart } from './counting/count-part.ts';
import { binSignal } from './signal/bin-signal.ts';

const tasks = { countPart, tallyPart, binSignal };
export type CountingTasks = typeof tasks;
export default serve(tasks);
