import type { Standing } from '../scoring/score-values.ts';
import { type State, unfinishedRuns } from '../store/state.ts';
import type { TeamResult } from './api.ts';

export type LivePlace = Required<Pick<TeamResult, 'liveRank' | 'liveTotal'>>;

/** In the final round, where each team stands on the live board. Empty unless that board is complete. */
export function livePlaces(
  state: State | undefined,
  score: (live: State) => readonly Standing[],
): Map<string, LivePlace> {
  const live = state?.liveRound?.();
  if (live === undefined || live.instances.length === 0 || unfinishedRuns(live) > 0) return new Map();
  return new Map(score(live).map(({ team, rank, total }) => [team, { liveRank: rank, liveTotal: total }]));
}
