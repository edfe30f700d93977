import type { ValuePair } from '../../scoring/comparison.ts';
import type { State } from '../../store/state.ts';
import type { Appearance } from './appearances.ts';
import { type History, ofBest, type Version } from './history.ts';

/** Where an entrant of the latest revision stands in the history. */
export interface Progress {
  readonly version: Version;
  readonly ofBest: number | null;
  /** Against the last finished run under the same name that shares an instance with it. */
  readonly sinceLastRun: SinceLastRun | undefined;
}

export interface SinceLastRun {
  readonly team: string;
  readonly folder: string;
  readonly isSameSource: boolean;
  /** On the distinct instances that both played: `a` is now and `b` is then. */
  readonly pairs: readonly ValuePair[];
}

export function progressOf(history: History, { folder, settings }: State): Progress[] {
  const isLatest = (one: Appearance): boolean => one.folder === folder && one.settings.command === settings.command;
  const earlier = history.appearances.filter((one) => one.wasShown && !isLatest(one));
  return history.appearances.filter(isLatest).map((now) => {
    const played = new Set(now.runs.map(({ instance }) => instance.hash));
    const then = earlier.findLast(
      ({ team, runs }) => team === now.team && runs.some(({ instance }) => played.has(instance.hash)),
    );
    const { version } = now;
    return { version, ofBest: ofBest(version.runs.values(), history), sinceLastRun: then && changeBetween(then, now) };
  });
}

function changeBetween(then: Appearance, now: Appearance): SinceLastRun {
  const before = new Map(then.runs.map(({ instance, result }) => [instance.hash, result.value]));
  const pairs = now.runs.flatMap(({ instance, result }) => {
    const b = before.get(instance.hash);
    before.delete(instance.hash);
    return b === undefined ? [] : { instance: instance.name, a: result.value, b };
  });
  const isSameSource = now.submission.program?.key === then.submission.program?.key;
  return { team: now.team, folder: then.folder, isSameSource, pairs };
}
