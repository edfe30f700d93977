import type { Results, ScoredRun, TeamResult } from '../tournament/api.ts';
import type { Scored } from '../tournament/results.ts';
import { failureSummary } from './leaderboard-notes.ts';

export interface TeamSummary extends TeamResult {
  /** The team's row in the scoreboard and in the run's records. */
  readonly index: number;
  readonly runs: readonly ScoredRun[];
  /** Such as "3 time-limit, 1 crashed"; empty if nothing failed. */
  readonly failures: string;
}

/** The standings, best first, as every table of teams needs them. */
export function teamSummaries(scored: Scored, { standings, runs }: Results): TeamSummary[] {
  const teams = new Map<string, { index: number; runs: ScoredRun[] }>(
    scored.board.teams.map((team, index) => [team, { index, runs: [] }]),
  );
  for (const run of runs) teams.get(run.team)?.runs.push(run);
  return standings.flatMap((standing) => {
    const own = teams.get(standing.team);
    return own ? { ...standing, ...own, failures: failureSummary(scored, standing.team, own.runs) } : [];
  });
}
