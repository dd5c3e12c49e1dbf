import { serve } from '@epicseg/core';
import { renderPng } from './pictures/png.ts';

const tasks = { renderPng };
export type ReportTasks = typeof tasks;
export default serve(tasks);
