import { existsSync } from 'node:fs';
import type { SandboxMode } from '../execution/host.ts';
import type { Problem } from '../problems/problem.ts';
import type { CustomLanguage } from '../programs/build/languages.ts';
import { InputError } from '../support/errors.ts';
import { didYouMean } from '../support/suggest.ts';
import { depotProblem } from './depot.ts';
import { depot2021Problem } from './depot-2021.ts';

export const DEFAULT_PROBLEM = 'depot';

const BUILT_IN = new Map<string, (strict: boolean) => Problem>([
  [DEFAULT_PROBLEM, depotProblem],
  ['depot-2021', depot2021Problem],
]);

export const BUILT_IN_PROBLEMS: readonly string[] = [...BUILT_IN.keys()];

/** All but `strict` are for an assignment's own programs. */
export interface ProblemOptions {
  readonly strict: boolean;
  readonly sandbox?: SandboxMode | undefined;
  readonly jobs?: number | undefined;
  readonly languages?: readonly CustomLanguage[];
  readonly warn?: (message: string) => void;
}

/** The problem that a user named: a built-in one, an assignment's folder or a Kattis package. */
export async function openProblem(given: string, options: ProblemOptions): Promise<Problem> {
  const { strict, sandbox = 'auto', languages = [], warn = () => {} } = options;
  const builtIn = BUILT_IN.get(given);
  if (builtIn) return builtIn(strict);
  if (!existsSync(given)) {
    const hint = didYouMean(given, BUILT_IN_PROBLEMS) || `; the built-in problems are ${BUILT_IN_PROBLEMS.join(', ')}`;
    throw new InputError(`${given}: no such folder or problem${hint}`);
  }
  const { readAssignment } = await import('../problems/assignment/read-assignment.ts');
  const { filesOf } = await import('../problems/assignment/assignment.ts');
  const { assignment, ...paths } = await readAssignment(given, languages, warn);
  if (BUILT_IN.has(assignment.name)) {
    throw new InputError(`${given}: "${assignment.name}" is a built-in problem; give this one another "name"`);
  }
  return { ...(await openFiles(filesOf(assignment), { ...options, sandbox })), ...paths };
}

/**
 * The problem that a run directory keeps, from its name and its stored files. The directory may be a stranger's, so
 * unless `sandbox` is given its programs run in the sandbox or not at all.
 */
export async function openStoredProblem(
  { name, files }: Pick<Problem, 'name' | 'files'>,
  options: ProblemOptions,
): Promise<Problem> {
  if (files.size > 0) return await openFiles(files, options);
  const builtIn = BUILT_IN.get(name);
  if (builtIn) return builtIn(options.strict);
  throw new InputError(`the run directory is for the problem "${name}", which this release does not have`);
}

async function openFiles(files: Problem['files'], { strict, sandbox, jobs, warn }: ProblemOptions): Promise<Problem> {
  const { openAssignment } = await import('../problems/assignment/open-assignment.ts');
  const problem = openAssignment(files, { sandbox, jobs, warn });
  if (strict) throw new InputError(`--strict: ${problem.name} has no strict form, since its own checker decides`);
  return problem;
}
