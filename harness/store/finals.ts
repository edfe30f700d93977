// With `final` instances a tournament has two rounds. The live one is played on the other instances, at any time. The
// final one begins at the deadline, and alone gives the grade.
import type { Exception } from '../course/exceptions.ts';
import { deadlineInstant, teamDeadline } from '../course/lateness.ts';
import { isIgnored } from '../support/path-pattern.ts';
import type { Settings, StoredInstance } from './facts.ts';
import { finalsOf } from './samples.ts';

export type Round = 'live' | 'final';

/** Each deadline of a revision. Every request asks, and a time zone's offset is slow to find. */
const deadlines = new WeakMap<Settings, readonly number[]>();

/** Without the ignored ones. Where there are no final instances, the live round has them all. */
export function instancesOfRound(settings: Settings, round: Round): StoredInstance[] {
  const finals = finalsOf(settings);
  return settings.instances.filter(
    ({ name, origin }) => !isIgnored(origin, settings.ignore) && finals.has(name) === (round === 'final'),
  );
}

export function hasFinals(settings: Settings): boolean {
  return finalsOf(settings).size > 0;
}

/** A server goes by the clock. A batch goes by when it was started, so that it reads the same on any later day. */
export function timeOf({ served, startedAt }: Settings): number {
  return served ? Date.now() : Date.parse(startedAt);
}

/** When a team's time ends, or the class's. With no deadline, a batch has every upload already and a server never has. */
export function timeEndsAt(settings: Settings, exception?: Exception): number {
  const rules = { deadline: settings.deadline ?? null, timezone: settings.timezone ?? null };
  const due = deadlineInstant(teamDeadline(rules, exception), rules.timezone);
  return due ?? (settings.served ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY);
}

/** How many deadlines have passed. Whatever was computed about the final round is stale once this changes. */
export function deadlinesPassed(settings: Settings, now = timeOf(settings)): number {
  if (!hasFinals(settings)) return 0;
  const all =
    deadlines.get(settings) ??
    [undefined, ...Object.values(settings.exceptions)].map((exception) => timeEndsAt(settings, exception));
  deadlines.set(settings, all);
  return all.filter((due) => now > due).length;
}

/** The round that the scores come from. No extension ends before the class's deadline, so that is the first to pass. */
export function currentRound(settings: Settings, now = timeOf(settings)): Round {
  return deadlinesPassed(settings, now) > 0 ? 'final' : 'live';
}
