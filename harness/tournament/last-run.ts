import type { ValuePair } from '../scoring/comparison.ts';
import { isClassUpload } from '../store/class-uploads.ts';
import type { Settings } from '../store/facts.ts';
import { type Facts, readSettings } from '../store/read-facts.ts';
import { refuseDamage } from '../store/read-lines.ts';
import { isOwed, type Player, type State, stateOf } from '../store/state.ts';
import { nearbyDirectories, unlessUnreadable } from './nearby.ts';

const MOST_COMMANDS = 10;

/** A program beside the one that last played under its name: `a` is now and `b` is then. */
export interface SinceLastRun {
  readonly team: string;
  readonly folder: string;
  readonly startedAt: string;
  readonly isSameSource: boolean;
  /** On the distinct instances that both played. */
  readonly pairs: readonly ValuePair[];
}

/** For each of the user's own programs that has one, its last finished showing here or in a directory nearby. */
export function sinceLastRun(facts: Facts, state: State, builtIn: readonly string[]): SinceLastRun[] {
  if (state.teams.some(({ submission }) => submission === null || isClassUpload(submission))) return [];
  const own = state.teams.filter(({ name }) => !builtIn.includes(name));
  if (own.length === 0) return [];
  const found = new Map<Player, SinceLastRun>();
  const consider = (earlier: Facts, settings: Settings | undefined): void => {
    const isWanted = (team: Player): boolean => (found.get(team)?.startedAt ?? '') < (settings?.startedAt ?? '');
    if (settings?.problem.name !== state.settings.problem.name || settings.served || !own.some(isWanted)) return;
    const names = new Set(settings.lineUp.map((id) => earlier.submissions.get(id)?.uploader.label));
    if (!own.some(({ name }) => names.has(name))) return;
    for (const then of unlessUnreadable(() => stateOf({ ...earlier, settings }, 'drop'))) {
      for (const team of own.filter(isWanted)) {
        const change = changeOf(team, state, then);
        if (change) found.set(team, change);
      }
    }
  };
  if (state.settings.command > 1) {
    const history = unlessUnreadable(() => readSettings(facts.folder, refuseDamage(facts.folder), MOST_COMMANDS + 1));
    for (const settings of history.flat().reverse())
      if (settings.command < state.settings.command) consider(facts, settings);
  }
  for (const earlier of nearbyDirectories(facts.folder)) {
    consider(earlier, earlier.settings);
    if (found.size === own.length) break;
  }
  return own.flatMap((team) => found.get(team) ?? []);
}

function changeOf(team: Player, now: State, then: State): SinceLastRun | undefined {
  const earlier = then.teams.find(({ name }) => name === team.name);
  // A command that was interrupted showed nothing, even if a later one made its results.
  if (!earlier?.results.every((result) => !isOwed(result) && (result?.command ?? 0) <= then.settings.command)) return;
  const values = new Map(then.instances.map(({ hash }, at) => [hash, earlier.results[at]?.value ?? null]));
  const pairs = now.instances.flatMap(({ name, hash }, at) => {
    const [result, b] = [team.results[at], values.get(hash)];
    values.delete(hash);
    return b === undefined || isOwed(result) ? [] : { instance: name, a: result?.value ?? null, b };
  });
  if (pairs.length === 0) return undefined;
  const isSameSource = team.submission?.program?.key === earlier.submission?.program?.key;
  return { team: team.name, folder: then.folder, startedAt: then.settings.startedAt, isSameSource, pairs };
}
