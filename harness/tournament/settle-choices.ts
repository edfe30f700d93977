import { isDeepStrictEqual } from 'node:util';
import { CHOICE_NAMES, type Choices, DEFAULT_CHOICES, kebabCase, NONE } from '../settings/choices.ts';
import type { Settings } from '../store/facts.ts';
import { plural, someNames } from '../support/plural.ts';
import type { Options } from './options.ts';

export type SettledChoices = Choices & Pick<Settings, 'chosen'>;

/** Each choice is what this command gives, or else what an earlier one chose, or else the default. */
export function settleChoices(
  options: Options,
  stored: Settings | undefined,
  problemDefaults: Partial<Choices> = {},
): SettledChoices {
  const chosen = CHOICE_NAMES.flatMap((name) => {
    const value = options[name] ?? (stored?.chosen.includes(name) ? stored[name] : undefined);
    return value === undefined || value === NONE ? [] : [[name, value] as const];
  });
  return {
    ...DEFAULT_CHOICES,
    ...problemDefaults,
    ...Object.fromEntries(chosen),
    chosen: chosen.map(([name]) => name),
  };
}

/** The stored settings that this command keeps by leaving them out, as the flags that would give them. */
export function keptSettings(options: Options, stored: Settings, keepsInstances: boolean): string[] {
  const { paths, instances, roster, uploadLog, problem } = stored;
  const keptChoices = CHOICE_NAMES.filter((name) => {
    const isDefault = isDeepStrictEqual(stored[name], DEFAULT_CHOICES[name]);
    return options[name] === undefined && stored.chosen.includes(name) && !isDefault;
  });
  const copy = (path: string | undefined, count: string): string =>
    path ? `${quoted(path)} (${count})` : `(${count})`;
  return [
    options.problem === undefined &&
      paths.problem !== undefined &&
      `--problem ${problem.files.length > 0 ? copy(paths.problem, 'as it was then') : problem.name}`,
    options.baseline === undefined && paths.baseline !== undefined && `--baseline ${quoted(paths.baseline)}`,
    keepsInstances && `--instances ${copy(paths.instances, plural(instances.length, 'instance'))}`,
    options.roster === undefined &&
      roster.length > 0 &&
      `--roster ${copy(paths.roster, plural(roster.length, 'student'))}`,
    options.uploads === undefined && uploadLog !== null && `--uploads ${quoted(uploadLog.path)}`,
    ...keptChoices.map((name) => asFlag(kebabCase(name), stored[name])),
  ].filter((kept) => kept !== false);
}

function asFlag(name: string, value: Choices[keyof Choices]): string {
  if (typeof value === 'object') return `${name} (${someNames(Array.isArray(value) ? value : Object.keys(value))})`;
  return value === true ? `--${name}` : `--${name} ${quoted(String(value))}`;
}

function quoted(text: string): string {
  return /\s/.test(text) ? `"${text}"` : text;
}
