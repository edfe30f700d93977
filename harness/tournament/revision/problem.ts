import { DEFAULT_PROBLEM, openProblem, openStoredProblem } from '../../built-in/open-problem.ts';
import type { Problem } from '../../problems/problem.ts';
import { resolveRules } from '../../scoring/score-values.ts';
import type { Choices } from '../../settings/choices.ts';
import { customLanguages } from '../../settings/languages.ts';
import { resolveChoices } from '../../settings/precedence.ts';
import type { Settings, StoredProblem } from '../../store/facts.ts';
import { readFiles } from '../../store/stored-program.ts';
import { InputError } from '../../support/errors.ts';
import type { Listener } from '../listener.ts';
import type { Options } from '../options.ts';
import type { Staging } from '../staging.ts';

/** The problem that is named, or else the stored one, or else the default. */
export async function chooseProblem(
  options: Options,
  stored: Settings | undefined,
  { warn }: Listener,
): Promise<Problem> {
  const { strict, sandbox, languages } = resolveChoices({ given: options, stored }).choices;
  const opening = { strict, sandbox, jobs: options.jobs, languages: customLanguages(languages), warn };
  if (options.problem !== undefined || stored === undefined)
    return await openProblem(options.problem ?? DEFAULT_PROBLEM, opening);
  const { name, files } = stored.problem;
  return await openStoredProblem({ name, files: readFiles(options.out ?? '', files) }, opening);
}

/** Where nobody is named, the teams that come with an assignment play, or else the problem's own strategies. */
export function withDefaultEntrants(options: Options, problem: Problem, { note }: Listener): Options {
  const { name, defaultTeams, strategies } = problem;
  if (options.entrants || options.teams) return options;
  if (defaultTeams !== undefined) {
    note(`nobody is named, so the teams in ${defaultTeams} play`);
    return { ...options, teams: defaultTeams };
  }
  if (strategies) return { ...options, entrants: [...strategies.lineUp] };
  throw new InputError(
    `nobody is named to play ${name}, which has no built-in strategies; name a program, or give --teams`,
  );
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

export function storedFormOf(problem: Problem, staging: Staging): StoredProblem {
  const { name, fingerprint, objective, valueName, lossScoresZero, groups } = problem;
  const files = [...problem.files].map(([path, content]) => staging.addFile(path, content));
  return { name, fingerprint, objective, valueName, lossScoresZero, groups, files };
}
