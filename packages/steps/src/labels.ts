import { composed, quote, UserError } from '@epicseg/core';
import type { LabelledPath } from './step-options.ts';

/** Labels name files, so each must be there and stand once. `flag` is where they came from. */
export function checkLabels(labels: readonly string[], flag: string): void {
  if (labels.includes('')) throw new UserError(`each ${flag} needs a label here. Give them as LABEL:PATH.`);
  const repeated = labels.map(composed).find((label, i, all) => all.indexOf(label) < i);
  if (repeated !== undefined) {
    throw new UserError(`the label ${quote(repeated)} is given to ${flag} twice. Give each file its own.`);
  }
}

/** One input may go without a label, and then has the label "". `flag` is where they came from. */
export function labelInputs(given: readonly (string | LabelledPath)[], flag: string): LabelledPath[] {
  const files = given.map((file) => (typeof file === 'string' ? { label: '', path: file } : file));
  if (files.length > 1)
    checkLabels(
      files.map(({ label }) => label),
      flag,
    );
  return files;
}
