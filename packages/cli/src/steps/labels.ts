import { checkLabels } from './report/destination.ts';
import type { LabelledPath } from './step-options.ts';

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
