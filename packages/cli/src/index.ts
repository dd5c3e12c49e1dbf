export { UserError, type Progress } from '@epicseg/core';
export type { LabelledPath, StepOptions, StepResult } from './steps/step-options.ts';
