import * as z from 'zod';
import { innermostIssues } from '../input/schema-issues.ts';
import type { Problem } from '../problems/problem.ts';
import type { JudgedRun } from '../results/api.ts';
import { type FileSettings, GIVEN_SETTINGS } from '../settings/choices.ts';
import type { Settings } from '../store/facts.ts';
import { InputError } from '../support/errors.ts';
import { didYouMean } from '../support/suggest.ts';
import type { TournamentOptions } from './api.ts';

function callback<T>(): z.ZodType<(value: T) => void> {
  return z.custom<(value: T) => void>((value) => typeof value === 'function', 'expected a function');
}

export const OPTIONS = GIVEN_SETTINGS.extend({
  signal: z.instanceof(AbortSignal),
  onResult: callback<JudgedRun>(),
  onWarning: callback<string>(),
}).partial();

export type Config = FileSettings;

export interface Options extends z.infer<typeof OPTIONS> {
  /** For `compare` and `tune`: the caller uses the problem's generator, so the revision may have no instances. */
  readonly generatesInstances?: boolean;
  /** For `compare` and `tune`: throws if the problem will not do, before anything is stored. */
  readonly requireProblem?: (problem: Problem) => void;
  /** From the staff's page: a roster that is already read. */
  readonly pageRoster?: Pick<Settings, 'roster' | 'uploadedRoster'>;
  /** For `serve`: throws if the settings will not do, before they are stored. */
  readonly requireSettings?: (settings: Settings) => void;
}

/** Throws an `InputError` that names every wrong option. */
export function checkOptions(given: TournamentOptions | Options): Options {
  const data = checkAgainst(OPTIONS, given);
  if (data.update && data.replace)
    throw new InputError('--update keeps the other teams and --replace drops them; choose one');
  return data;
}

export function checkAgainst<Schema extends z.ZodObject>(schema: Schema, given: unknown): z.output<Schema> {
  const { data, error } = schema.safeParse(given);
  if (!error) return data;
  const faults = innermostIssues(error.issues).flatMap((issue) => describe(issue, Object.keys(schema.shape)));
  throw new InputError(faults.join('\n'));
}

function describe(issue: z.core.$ZodIssue, names: readonly string[]): string | string[] {
  const name = (...rest: string[]): string => [...issue.path, ...rest].join('.');
  if (issue.code !== 'unrecognized_keys')
    return `${name() ? `option "${name()}"` : 'the options'}: ${issue.message.replace(/^[^:]*: /, '')}`;
  const known = issue.path.length === 0 ? names : [];
  return issue.keys.map((key) => `unknown option "${name(key)}"${didYouMean(key, known)}`);
}
