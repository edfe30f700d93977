import { givenFilesOf, isBuiltIn } from '../../intake/upload.ts';
import { readFiles } from '../../store/stored-program.ts';
import { InputError } from '../../support/errors.ts';
import type { Version } from './history.ts';

/** A version's files as they were given, by path. */
export function sourceOf({ folder, submission, team }: Version): Map<string, Buffer> {
  const given = givenFilesOf(submission);
  if (isBuiltIn(submission) || given.length === 0) throw new InputError(`${team} has no source of yours in ${folder}`);
  return readFiles(folder, given);
}
