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
  return named.length > 0 ? named : instances.filter(({ origin }) => namesPath(sample, origin));
}

/** A final instance is never a sample, whatever pattern fits it. */
export function samplesOf(settings: Settings): Set<string> {
  const finals = finalsOf(settings);
  return new Set(namesCalled(settings.samples, settings.instances).filter((name) => !finals.has(name)));
}

/** Ignored ones included. */
export function finalsOf(settings: Settings): ReadonlySet<string> {
  const names = knownFinals.get(settings) ?? new Set(namesCalled(settings.final, settings.instances));
  knownFinals.set(settings, names);
  return names;
}

function namesCalled(patterns: readonly string[], instances: readonly StoredInstance[]): string[] {
  return patterns.flatMap((pattern) => instancesCalled(pattern, instances)).map(({ name }) => name);
}
