import { taskOf } from '../problems/tasks/tasks.ts';
import { type Program, programOf } from '../programs/build/program.ts';
import type { Choices } from '../settings/choices.ts';
import { InputError } from '../support/errors.ts';
import { contentHash } from '../support/hash.ts';
import { readBlob } from './blobs.ts';
import type { StoredFile, StoredProgram } from './facts.ts';

/** A hash of the settings that turn a submission's files into its program. */
export function preparationOf(
  choices: Pick<Choices, 'compiler' | 'languages' | 'task'>,
  main: string | undefined,
): string {
  const answers = taskOf(choices).handsIn === 'answers' ? ['answers'] : [];
  return contentHash(JSON.stringify([choices.compiler, choices.languages, main, ...answers]));
}

/** The content of stored files by path. A directory from elsewhere must not make us write outside a folder. */
export function readFiles(folder: string, files: readonly StoredFile[]): Map<string, Buffer> {
  const outside = files.find(({ path }) => path.split(/[\\/]/).some((part) => part === '..'));
  if (outside) throw new InputError(`${folder}: the stored path ${outside.path} leaves its folder`);
  return new Map(files.map(({ path, hash }) => [path, readBlob(folder, 'sources', hash)]));
}

/** A stored program, ready to build. Throws an `InputError` if a part of it is lost. */
export function readProgram(folder: string, { recipe, files }: StoredProgram, team: string): Program {
  if (recipe !== null) return programOf(recipe, readFiles(folder, files));
  throw unknownRecipe(folder, team);
}

export function unknownRecipe(folder: string, team: string): InputError {
  return new InputError(
    `${folder}: "${team}" cannot be run again: release 1 built it with a --compiler or languages that it did not ` +
      'store; give the same ones to `run --out` once',
  );
}
