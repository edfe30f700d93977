/** The user's files or flags are wrong. The message names the file, the place and the cause. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** The harness or its machine failed in a way that it understands, so no stack trace is needed. */
export class HarnessError extends Error {
  override readonly name = 'HarnessError';
}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a folder, not a file',
  ENOTDIR: 'part of the path is a file, not a folder',
  EEXIST: 'a file of that name is in the way',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would grow larger than this system allows',
  EROFS: 'the file system is read-only',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'its links form a loop',
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** Why something failed, in plain words where the system's code is a common one. */
export function causeOf(error: unknown): string {
  return SYSTEM_CAUSES[errorCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
}

/** Runs a file operation on a path that the user chose, so that its failure names that path. */
export function atPath<T>(path: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    const Failure = ['ENOSPC', 'EDQUOT', 'EFBIG', 'EIO'].includes(code) ? HarnessError : InputError;
    throw new Failure(`${path}: ${causeOf(error)}`);
  }
}
