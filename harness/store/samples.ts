import { namesPath } from '../support/path-pattern.ts';
import type { Settings, StoredInstance } from './facts.ts';

/** An instance's exact name means that one alone, so that marking `1` cannot give away `secret/1`. */
export function instancesCalled(sample: string, instances: readonly StoredInstance[]): StoredInstance[] {
  const named = instances.filter(({ name }) => name === sample);
  return named.length > 0 ? named : instances.filter(({ origin }) => namesPath(sample, origin));
}

export function samplesOf({ samples, instances }: Settings): Set<string> {
  return new Set(samples.flatMap((sample) => instancesCalled(sample, instances)).map(({ name }) => name));
}
