import { InputError } from '../support/errors.ts';
import { depotProblem } from './depot/problem.ts';
import type { Problem } from './problem.ts';

export const DEFAULT_PROBLEM = 'depot';
export const BUILT_IN_PROBLEMS: readonly string[] = [DEFAULT_PROBLEM];

export interface ProblemOptions {
  readonly strict: boolean;
}

/** The problem that a user named. */
export async function openProblem(name: string, options: ProblemOptions): Promise<Problem> {
  if (name === DEFAULT_PROBLEM) return depotProblem(options.strict);
  throw new InputError(`${name}: no such problem; the built-in one is ${DEFAULT_PROBLEM}`);
}

/** The problem that a run directory keeps, from its name and its stored files. */
export async function openStoredProblem(
  { name }: Pick<Problem, 'name' | 'files'>,
  options: ProblemOptions,
): Promise<Problem> {
  return await openProblem(name, options);
}
