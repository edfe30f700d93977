import { DEFAULT_PROBLEM, openProblem, openStoredProblem } from '../built-in/open-problem.ts';
import type { Problem } from '../problems/problem.ts';
import { resolveRules } from '../scoring/score-values.ts';
import type { Choices } from '../settings/choices.ts';
import type { Settings, StoredProblem } from '../store/facts.ts';
import { readFiles } from '../store/stored-program.ts';
import { InputError } from '../support/errors.ts';
import { customLanguages, type Draft } from './draft.ts';
import type { Listener } from './listener.ts';
import type { Options } from './options.ts';
import { settleChoices } from './settle-choices.ts';

/** The problem that a command names, or else the stored one, or else the default. */
export async function settleProblem(
  options: Options,
  stored: Settings | undefined,
  { warn }: Listener,
): Promise<Problem> {
  const { strict, sandbox, languages } = settleChoices(options, stored);
  const opening = { strict, sandbox, jobs: options.jobs, languages: customLanguages(languages), warn };
  if (options.problem !== undefined || stored === undefined)
    return await openProblem(options.problem ?? DEFAULT_PROBLEM, opening);
  const { name, files } = stored.problem;
  return await openStoredProblem({ name, files: readFiles(options.out ?? '', files) }, opening);
}

/** In a new tournament that names nobody, the teams that come with an assignment play. */
export function withDefaultTeams(
  options: Options,
  stored: Settings | undefined,
  { defaultTeams }: Problem,
  { note }: Listener,
): Options {
  if (defaultTeams === undefined || stored || options.serving || options.entrants || options.teams) return options;
  note(`nobody is named, so the teams in ${defaultTeams} play`);
  return { ...options, teams: defaultTeams };
}

/** Refuses rules that could score nothing, before any program runs. */
export function requireScorable(choices: Choices, problem: Problem, hasBaseline: boolean): void {
  const { formula } = resolveRules({ ...choices, ...problem, formula: choices.formula ?? null });
  if (formula.uses.includes('baseline') && !hasBaseline) {
    throw new InputError(
      `the formula "${formula.text}" uses the baseline, and there is none; name one with --baseline`,
    );
  }
}

export function storedFormOf(problem: Problem, draft: Draft): StoredProblem {
  const { name, fingerprint, objective, valueName, lossScoresZero } = problem;
  const files = [...problem.files].map(([path, content]) => draft.addFile(path, content));
  return { name, fingerprint, objective, valueName, lossScoresZero, files };
}
