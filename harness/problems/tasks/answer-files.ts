// Which file of an upload answers which instance.
import { type Message, message } from '../../messages/message.ts';
import { languageTable } from '../../programs/build/languages.ts';
import { isSource, whyNeverNeeded } from '../../programs/file-kinds.ts';
import { foldName } from '../../support/fold-name.ts';
import { groupBy } from '../../support/group-by.ts';

const MOST_NAMED = 5;

interface Named {
  readonly path: string;
}

interface Hashed extends Named {
  readonly hash: string;
}

export interface MatchedAnswers<F> {
  readonly byInstance: ReadonlyMap<string, readonly F[]>;
  readonly unmatched: readonly F[];
}

const indexes = new WeakMap<readonly string[], Map<string, string[]>>();

/** A file belongs to the instance whose name is its stem, in any letter case, extension or folder. */
export function matchAnswers<F extends Named>(
  files: readonly F[],
  instanceNames: readonly string[],
): MatchedAnswers<F> {
  const index = indexes.get(instanceNames) ?? groupBy(instanceNames, foldName);
  indexes.set(instanceNames, index);
  const instanceOf = ({ path }: F): string | undefined => {
    for (const name of namesMeantBy(path)) {
      const found = index.get(foldName(name));
      if (found) return found.includes(name) ? name : found[0];
    }
    return undefined;
  };
  const byInstance = groupBy(files, instanceOf);
  const unmatched = byInstance.get(undefined) ?? [];
  byInstance.delete(undefined);
  return { byInstance: byInstance as Map<string, F[]>, unmatched };
}

/**
 * Gives an upload's files by instance, without those that only share its name: a copy of the instance, a picture of the
 * answer, or the program that found it. Such a file is still checked, but takes no earlier answer's place.
 */
export function meantAnswersTo(
  instances: ReadonlyArray<{ readonly name: string; readonly hash: string }>,
): (files: readonly Hashed[]) => ReadonlyMap<string, readonly Hashed[]> {
  const names = instances.map(({ name }) => name);
  const inputs = new Set(instances.map(({ hash }) => hash));
  const isMeant = ({ path, hash }: Hashed): boolean => !inputs.has(hash) && mayBeAnswer(path);
  return (files) => matchAnswers(files.filter(isMeant), names).byInstance;
}

const LANGUAGES = languageTable();

export function mayBeAnswer(path: string): boolean {
  return !whyNeverNeeded(path) && !isSource(path, LANGUAGES);
}

/** The likeliest first. An instance in a subfolder is called `folder-name`, so `big/1.out` may mean `big-1`. */
function namesMeantBy(path: string): string[] {
  const parts = path.normalize('NFC').split('/');
  const withoutExtension = (name: string): string => name.replace(/(?<=.)\.[^./]*$/, '');
  const stemsOf = (name: string): string[] => [name, withoutExtension(name), withoutExtension(withoutExtension(name))];
  const own = stemsOf(parts[parts.length - 1]);
  const nested = parts
    .slice(0, -1)
    .flatMap((_, start) => own.map((stem) => [...parts.slice(start, -1), stem].join('-')));
  // A browser saves a second copy as `a (1).txt`, and Canvas as `a-1.txt`.
  return [...nested, ...own, ...own.map((stem) => stem.replace(/( ?\(\d+\)|-\d)$/, ''))];
}

/** Names the files that answer no instance, and those that answer the same one. */
export function answerNotes(files: readonly Named[], instanceNames: readonly string[]): Message[] {
  const { byInstance, unmatched } = matchAnswers(files, instanceNames);
  const listOf = (some: readonly Named[]): Message =>
    message('join.names', {
      names: some.slice(0, MOST_NAMED).map(({ path }) => path),
      more: Math.max(0, some.length - MOST_NAMED),
    });
  const doubled = [...byInstance].filter(([, own]) => own.length > 1);
  return [
    ...(unmatched.length > 0
      ? [message('answers.unmatched', { files: listOf(unmatched), example: instanceNames[0] })]
      : []),
    ...doubled.map(([instance, own]) => message('answers.several', { instance, files: listOf(own) })),
  ];
}
