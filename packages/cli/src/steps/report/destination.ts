import { statSync } from 'node:fs';
import { join } from 'node:path';
import { quote, UserError } from '@epicseg/core';
import { safeFileName } from '@epicseg/formats';

/** Where a report's files go. */
export class Destination {
  constructor(
    readonly outdir = '.',
    readonly prefix = '',
  ) {
    if (/[/\\\p{Cc}]/u.test(prefix)) {
      throw new UserError(
        `the prefix ${quote(prefix)} cannot start a file's name. Give a folder with --outdir.`,
      );
    }
  }

  path(name: string): string {
    return join(this.outdir, this.prefix + name);
  }

  /** `<stem>_<label><ending>`, or `<stem><ending>` for an empty label. */
  labelledPath(stem: string, label: string, ending: string): string {
    return this.path(`${stem}${label === '' ? '' : `_${safeFileName(label)}`}${ending}`);
  }
}

export function isSameFile(a: string, b: string | undefined): boolean {
  const [first, second] = [a, b].map(
    (path) => path && statSync(path, { throwIfNoEntry: false, bigint: true }),
  );
  return !!first && !!second && first.ino === second.ino && first.dev === second.dev;
}

/** Labels name files, so each must be there and stand once. `flag` is where they came from. */
export function checkLabels(labels: readonly string[], flag: string): void {
  if (labels.includes('')) throw new UserError(`each ${flag} needs a label here. Give them as LABEL:PATH.`);
  const repeated = labels.find((label, i) => labels.indexOf(label) < i);
  if (repeated !== undefined) {
    throw new UserError(`the label ${quote(repeated)} is given to ${flag} twice. Give each file its own.`);
  }
}
