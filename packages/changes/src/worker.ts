import { serve } from '@epicseg/core';
import { learn } from './testing/learn.ts';
import { scan } from './testing/scan.ts';

const tasks = { learn, scan };
export type ChangesTasks = typeof tasks;
export default serve(tasks);
