import { serve } from '@epicseg/core';
import { writeGroupText } from './cells/group.ts';
import { splitFile } from './cells/split-file.ts';
import { countPart, tallyPart } from './counting/count-part.ts';
import { binSignal } from './signal/bin-signal.ts';

const tasks = { countPart, tallyPart, binSignal, splitFile, writeGroupText };
export type CountingTasks = typeof tasks;
export default serve(tasks);
