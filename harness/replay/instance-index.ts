import { basename } from 'node:path';
import type { State } from '../store/state.ts';
import { InputError } from '../support/errors.ts';
import { someNames } from '../support/plural.ts';
import { didYouMean } from '../support/suggest.ts';

/** The index of the instance that the user named, as the leaderboard does or by its file. */
export function instanceIndex({ instances, folder }: State, given: string): number {
  const names = instances.map(({ name }) => name);
  const index = findInstance(instances, given);
  if (index !== undefined) return index;
  throw new InputError(
    `${folder}: there is no instance "${given}"${didYouMean(given, names) || `; it has ${someNames(names)}`}`,
  );
}

/** The live round, if the instance is one of its own. */
export function roundWith(state: State, given: string): State {
  const live = state.liveRound?.();
  const at = live && findInstance([...state.instances, ...live.instances], given);
  return live && at !== undefined && at >= state.instances.length ? live : state;
}

function findInstance(instances: State['instances'], given: string): number | undefined {
  const spellings = [given, given.replace(/\.\w+$/, ''), basename(given).replace(/\.\w+$/, '')];
  return spellings
    .map((spelling) => instances.findIndex(({ name }) => name.normalize() === spelling.normalize()))
    .find((at) => at >= 0);
}
