import { DEFAULT_PROBLEM, openProblem, openStoredProblem } from '../problems/open-problem.ts';
import type { Problem } from '../problems/problem.ts';
import type { Settings, StoredProblem } from '../store/facts.ts';
import { readFiles } from '../store/stored-program.ts';
import type { Draft } from './draft.ts';
import type { Options } from './options.ts';
import { settleChoices } from './settle-choices.ts';

/** The problem that a command names, or else the stored one, or else the default. */
export async function settleProblem(options: Options, stored: Settings | undefined): Promise<Problem> {
  const { strict } = settleChoices(options, stored);
  if (options.problem !== undefined || stored === undefined)
    return await openProblem(options.problem ?? DEFAULT_PROBLEM, { strict });
  const { name, files } = stored.problem;
  return await openStoredProblem({ name, files: readFiles(options.out ?? '', files) }, { strict });
}

export function storedFormOf(problem: Problem, draft: Draft): StoredProblem {
  const { name, fingerprint, objective, valueName, lossScoresZero } = problem;
  const files = [...problem.files].map(([path, content]) => draft.addFile(path, content));
  return { name, fingerprint, objective, valueName, lossScoresZero, files };
}
