// Node's `join` and `resolve` cancel `link/..` as text. The system goes up from where the link leads.
import { existsSync, lstatSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { quote } from '@epicseg/core';
import { isSameFile } from './output/same-file.ts';
import { attempt } from './output/staging.ts';
import { warnOfText } from './text/warnings.ts';

const goesUp = (path: string): boolean => path.split('/').includes('..');

/** Where a link leads; any other path as it is. */
function throughLink(path: string): string {
  return attempt(() => (lstatSync(path).isSymbolicLink() ? realpathSync.native(path) : path)) ?? path;
}

/** `join` for users' paths: the result names the file that the system would open. */
export function joinPath(...parts: readonly string[]): string {
  const whole = parts.filter((part) => part !== '').join('/');
  if (!goesUp(whole)) return join(...parts);
  const start = isAbsolute(whole) ? '/' : '.';
  return whole.split('/').reduce((path, name) => join(name === '..' ? throughLink(path) : path, name), start);
}

/** `resolve` for users' paths. */
export function absolutePath(path: string): string {
  return resolve(joinPath(path));
}

/**
 * The file that `name` means in the sheet or list at `list`. A list that is a link has two folders. Pipelines put
 * such a link beside links to its files, so that folder comes first, but `..` starts from the real one.
 */
export function listedPath(list: string, name: string): string {
  if (isAbsolute(name)) return joinPath(name);
  const places = [list, throughLink(list)].map((file) => joinPath(dirname(file), name));
  const [first, second] = goesUp(name) ? places.reverse() : places;
  if (first === second || !existsSync(second)) return first;
  if (!existsSync(first)) return second;
  if (!isSameFile(first, second)) {
    const fault = `${list} is a symbolic link, so ${quote(name)} could be two files.`;
    warnOfText(`${fault} Took ${first}, not ${second}. If that is wrong, write the whole path.`);
  }
  return first;
}
