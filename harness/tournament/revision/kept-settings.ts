import { isDeepStrictEqual } from 'node:util';
import { type ChoiceName, type Choices, DEFAULT_CHOICES, kebabCase } from '../../settings/choices.ts';
import type { Settings } from '../../store/facts.ts';
import { plural, someNames } from '../../support/plural.ts';
import { keepsInstances } from './instances.ts';
import type { Request } from './request.ts';

/** Says which stored settings are kept because they were left out, as the flags that would give them. */
export function tellWhatIsKept(request: Request, keptChoices: readonly ChoiceName[]): void {
  const { stored, facts, listener } = request;
  if (stored === undefined) return;
  const unusual = keptChoices.filter((name) => !isDeepStrictEqual(stored[name], DEFAULT_CHOICES[name]));
  const flags = [...keptFiles(request, stored), ...unusual.map((name) => asFlag(kebabCase(name), stored[name]))];
  if (flags.length > 0) listener.note(`kept from ${facts.folder}: ${flags.join(', ')}`);
}

function keptFiles(request: Request, stored: Settings): string[] {
  const { options } = request;
  const { paths, instances, roster, uploadLog, problem } = stored;
  const copy = (path: string | undefined, count: string): string =>
    path ? `${quoted(path)} (${count})` : `(${count})`;
  return [
    options.problem === undefined &&
      paths.problem !== undefined &&
      `--problem ${problem.files.length > 0 ? copy(paths.problem, 'as it was then') : problem.name}`,
    options.baseline === undefined && paths.baseline !== undefined && `--baseline ${quoted(paths.baseline)}`,
    keepsInstances(request) && `--instances ${copy(paths.instances, plural(instances.length, 'instance'))}`,
    options.roster === undefined &&
      roster.length > 0 &&
      `--roster ${copy(stored.uploadedRoster?.name ?? paths.roster, plural(roster.length, 'student'))}`,
    options.uploads === undefined && uploadLog !== null && `--uploads ${quoted(uploadLog.path)}`,
  ].filter((kept) => kept !== false);
}

function asFlag(name: string, value: Choices[keyof Choices]): string {
  if (Array.isArray(value))
    return `${name} (${someNames(value.map((item) => (typeof item === 'string' ? item : 'id' in item ? item.id : item.name)))})`;
  if (typeof value === 'object') return `${name} (${someNames(Object.keys(value))})`;
  return value === true ? `--${name}` : `--${name} ${quoted(String(value))}`;
}

function quoted(text: string): string {
  return /\s/.test(text) ? `"${text}"` : text;
}
