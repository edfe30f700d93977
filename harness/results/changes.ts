import type { Settings } from '../store/facts.ts';
import type { Facts } from '../store/read-facts.ts';
import { stateOf, unfinishedRuns } from '../store/state.ts';
import type { Change } from './api.ts';
import { scoreState } from './score-state.ts';

type Totals = NonNullable<Settings['totalsBefore']>;

/** The totals that a directory last finished with, or null if it never has. */
export function lastTotals(facts: Facts): Totals | null {
  if (facts.settings === undefined) return null;
  const state = stateOf(facts, 'drop');
  if (unfinishedRuns(state) > 0) return facts.settings.totalsBefore;
  return scoreState(state).standings.map(({ team, total }) => ({ team, total }));
}

/** The teams whose total is not what it was, in today's order and then those that have left. */
export function changesSince(earlier: Totals | null, standings: Readonly<Totals>): Change[] {
  if (earlier === null) return [];
  const [before, after] = [earlier, standings].map((totals) => new Map(totals.map(({ team, total }) => [team, total])));
  return [...new Set([...after.keys(), ...before.keys()])]
    .map((team) => ({ team, before: before.get(team) ?? null, after: after.get(team) ?? null }))
    .filter((change) => change.before !== change.after);
}
