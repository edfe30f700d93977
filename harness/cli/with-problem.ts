import { BUILT_IN_PROBLEMS, DEFAULT_PROBLEM, openProblem } from '../built-in/open-problem.ts';
import type { SandboxMode } from '../execution/host.ts';
import { toUtf8 } from '../input/decode.ts';
import { readLimited } from '../input/read-file.ts';
import type { Problem } from '../problems/problem.ts';
import { configPath } from '../tournament/config-path.ts';
import type { Config } from '../tournament/options.ts';
import { note, warn } from './output.ts';

export interface ProblemFlags {
  readonly problem?: string;
  readonly strict?: boolean;
  readonly sandbox?: SandboxMode;
}

/** For a command that plays no tournament: does its work with the problem of `--problem`, or else of `tournament.yaml`. */
export async function withProblem<T>(
  flags: ProblemFlags,
  work: (problem: Problem, config: Config) => Promise<T>,
): Promise<T> {
  const config = await configFor(flags.problem);
  const languages = config.languages && (await import('../settings/languages.ts')).customLanguages(config.languages);
  const options = { strict: flags.strict ?? false, sandbox: flags.sandbox ?? config.sandbox, languages, warn };
  const problem = await openProblem(flags.problem ?? config.problem ?? DEFAULT_PROBLEM, options);
  try {
    return await work(problem, config);
  } finally {
    await problem.close();
  }
}

/** The file is left unread where it can say nothing of the problem, so that a mistake elsewhere in it stops nothing. */
async function configFor(named: string | undefined): Promise<Config> {
  const path = configPath(undefined);
  if (path === undefined || (named !== undefined && BUILT_IN_PROBLEMS.includes(named))) return {};
  if (named === undefined && !/^[^#\n]*\bproblem\W*:/im.test(toUtf8(readLimited(path, 'YAML file')).toString()))
    return {};
  note(`using ${path}`);
  const { readConfig } = await import('../tournament/config.ts');
  return readConfig(path);
}
