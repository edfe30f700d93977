import { existsSync } from 'node:fs';
import { displayName, readFileOrStdin } from '../input/read-file.ts';
import { InputError } from '../support/errors.ts';
import { didYouMean } from '../support/suggest.ts';
import { instanceOfText, listSources } from './instance-files.ts';
import type { Instance, Problem } from './problem.ts';

/** Reads an instance from a file or by its name, or from standard input for `-`. It has no answer file. */
export async function namedInstance(path: string, problem: Problem): Promise<Instance> {
  const name = displayName(path);
  const file = await readFileOrStdin(instancePathOf(path, problem), problem.listInstances ? 'data file' : 'instance');
  return instanceOfText(name, problem.load(file, name).text);
}

/** The path that a user means: a file or folder that exists, or else one of the problem's own instances by its name. */
export function instancePathOf(given: string, problem: Problem): string {
  if (given === '-' || existsSync(given) || problem.defaultInstances === undefined) return given;
  const own = [problem.defaultInstances, problem.example].flatMap((path) =>
    path ? listSources(path, problem, () => {}) : [],
  );
  const found = own.find(({ name }) => name === given);
  if (found) return found.path;
  if (/[/\\.]/.test(given)) return given;
  const names = own.map(({ name }) => name);
  const alike = names.filter((name) => name.startsWith(given));
  const hint = alike.length > 0 ? `; did you mean "${alike.join('" or "')}"?` : didYouMean(given, names);
  throw new InputError(`${given}: no such file or folder, and ${problem.name} has no instance of that name${hint}`);
}
