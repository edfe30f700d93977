// A rule must not stop `score` for a lost file, which is `verify`'s to report. So these give undefined for one.
import { type Assignment, assignmentOf } from '../../problems/assignment/assignment.ts';
import { type BlobKind, readBlob } from '../../store/blobs.ts';
import type { Result, StoredProblem, Submission } from '../../store/facts.ts';
import type { State } from '../../store/state.ts';
import { InputError } from '../../support/errors.ts';
import { contentHash } from '../../support/hash.ts';

type Checker = Pick<Assignment, 'protocol' | 'invalid'>;

const BLANK_HASHES = new Set(['', '\n', '\r\n', ' ', ' \n', '\n\n'].map(contentHash));
const checkers = new WeakMap<StoredProblem, Checker | undefined>();

/** Told from the hash alone. */
export function isBlank(hash: string | null | undefined): boolean {
  return BLANK_HASHES.has(hash ?? '');
}

/** The hash of the output that gave a result its value. An interactive run has none: what it keeps is a transcript. */
export function outputOf(result: Result | undefined): string | undefined {
  return result?.reply === undefined ? (result?.plan ?? undefined) : undefined;
}

export function storedText({ folder }: State, kind: BlobKind, hash: string | null | undefined): string | undefined {
  return hash ? unlessLost(() => readBlob(folder, kind, hash).toString()) : undefined;
}

export function mainSourceOf(state: State, { program }: Submission): string | undefined {
  return storedText(state, 'sources', program?.files.find(({ path }) => path === program.recipe?.main)?.hash);
}

/** How the course's own checker is called. Undefined for a built-in checker, which is not in doubt. */
export function checkerOf(state: State): Checker | undefined {
  const { problem } = state.settings;
  if (!checkers.has(problem)) checkers.set(problem, readChecker(state));
  return checkers.get(problem);
}

function readChecker({ folder, settings }: State): Checker | undefined {
  const description = settings.problem.files.find(({ path }) => !path.includes('/'));
  if (description === undefined) return undefined;
  const assignment = unlessLost(() =>
    assignmentOf(new Map([[description.path, readBlob(folder, 'sources', description.hash)]])),
  );
  return assignment?.comparison ? undefined : assignment;
}

function unlessLost<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
