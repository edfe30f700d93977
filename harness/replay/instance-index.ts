import { basename } from 'node:path';
import type { State } from '../store/state.ts';
import { InputError } from '../support/errors.ts';
import { someNames } from '../support/plural.ts';
import { didYouMean } from '../support/suggest.ts';

/** The index of the instance that the user named, as the leaderboard does or by its file. */
export function instanceIndex({ instances, folder }: State, given: string): number {
  const names = instances.map(({ name }) => name);
  const spellings = [given, given.replace(/\.\w+$/, ''), basename(given).replace(/\.\w+$/, '')];
  const index = spellings
    .map((name) => names.findIndex((one) => one.normalize() === name.normalize()))
    .find((at) => at >= 0);
  if (index !== undefined) return index;
  throw new InputError(
    `${folder}: there is no instance "${given}"${didYouMean(given, names) || `; it has ${someNames(names)}`}`,
  );
}
