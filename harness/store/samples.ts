// Which instances are samples, and which are final.
import { namesPath } from '../support/path-pattern.ts';
import type { Settings, StoredInstance } from './facts.ts';

const knownFinals = new WeakMap<Settings, ReadonlySet<string>>();

/** An instance's exact name means that one alone, so that marking `1` cannot give away `secret/1`. */
export function instancesCalled<I extends Pick<StoredInstance, 'name' | 'origin'>>(
  sample: string,
  instances: readonly I[],
): I[] {
  const named = instances.filter(({ name }) => name === sample);
  if (named.length > 0) return named;
  const fitting = instances.filter(({ origin }) => namesPath(sample, origin));
  // In a course that is kept under `final/`, that pattern means the folder among the instances, if there is one.
  const above = commonFolderOf(instances.map(({ origin }) => origin));
  const within = fitting.filter(({ origin }) => namesPath(sample, origin.slice(above.length)));
  return within.length > 0 ? within : fitting;
}

function commonFolderOf([first = '', ...others]: readonly string[]): string {
  const folders = [...first.matchAll(/[\\/]/g)].map(({ index }) => first.slice(0, index + 1));
  return folders.findLast((folder) => others.every((path) => path.startsWith(folder))) ?? '';
}

/** A pattern of `final` also fits by name, so that `final-*` holds back `final/1`, which is called `final-1`. */
export function finalsCalled(pattern: string, instances: readonly StoredInstance[]): StoredInstance[] {
  const byPath = new Set(instancesCalled(pattern, instances));
  return instances.filter(
    (instance) => byPath.has(instance) || (pattern.includes('*') && namesPath(pattern, instance.name)),
  );
}

/** A final instance is never a sample, whatever pattern fits it. */
export function samplesOf(settings: Settings): Set<string> {
  const finals = finalsOf(settings);
  const samples = settings.samples.flatMap((sample) => instancesCalled(sample, settings.instances));
  return new Set(samples.map(({ name }) => name).filter((name) => !finals.has(name)));
}

/** Ignored ones included. */
export function finalsOf(settings: Settings): ReadonlySet<string> {
  const { final, instances } = settings;
  const names =
    knownFinals.get(settings) ??
    new Set(final.flatMap((pattern) => finalsCalled(pattern, instances)).map(({ name }) => name));
  knownFinals.set(settings, names);
  return names;
}
