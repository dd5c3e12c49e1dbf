import { UserError } from '@epicseg/core';

type Action = 'read' | 'write';

const NOT_ALLOWED = {
  read: 'permission denied. Check who may read it.',
  write: 'permission denied. Choose another place, or change its permissions.',
};
const NO_SUCH_PATH = {
  read: 'no such file. Check the path.',
  write: 'its folder does not exist and cannot be made. Choose another place.',
};
const FILE_IN_PATH = 'a part of the path is a file, not a folder. Check the path.';

const CAUSES: Partial<Record<string, string | Record<Action, string>>> = {
  EACCES: NOT_ALLOWED,
  EPERM: NOT_ALLOWED,
  ENOENT: NO_SUCH_PATH,
  ENOTDIR: FILE_IN_PATH,
  EEXIST: FILE_IN_PATH,
  EISDIR: 'it is a folder. Name a file.',
  ELOOP: 'its symbolic links form a loop. Mend the links.',
  ENAMETOOLONG: 'the name is too long. Use a shorter one.',
  EROFS: 'the disk is read-only. Choose another place.',
  ENOSPC: 'the disk is full. Free some space, or choose another place.',
  EDQUOT: 'the disk quota is used up. Free some space, or choose another place.',
  EFBIG: 'the file is larger than this disk or `ulimit -f` allows. Choose another place, or lift the limit.',
  EMFILE: 'too many files are open. Raise `ulimit -n`.',
  EPIPE: 'the program at the other end of the pipe has stopped reading.',
  EIO: 'the disk reported an error. Check the disk or the network mount.',
};

/** The `code` of one of Node's errors, such as "ENOENT". */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** A failed system call as a message about the user's `path`. Any other error comes back as it is. */
export function explainFileError(error: unknown, action: Action, path: string): unknown {
  const code = errorCode(error);
  if (code === undefined || !(error instanceof Error) || !('syscall' in error)) return error;
  const known = CAUSES[code] ?? `the system reported ${code}.`;
  const cause = typeof known === 'string' ? known : known[action];
  const verb = action === 'read' ? 'read' : 'written';
  return new UserError(`cannot be ${verb}: ${cause}`, { file: path, cause: error });
}

/** Runs synchronous file calls, and words their failures as `explainFileError` does. */
export function withFile<T>(action: Action, path: string, calls: () => T): T {
  try {
    return calls();
  } catch (error) {
    throw explainFileError(error, action, path);
  }
}
