import { failureSummary } from './leaderboard-notes.ts';
import type { Results, RunResult, Scored, TeamResult } from './results.ts';

export interface TeamSummary extends TeamResult {
  /** The team's row in the scoreboard and in the run's records. */
  readonly index: number;
  readonly runs: readonly RunResult[];
  /** Such as "3 time-limit, 1 crashed"; empty if nothing failed. */
  readonly failures: string;
}

/** The standings, best first, as every table of teams needs them. */
export function teamSummaries(scored: Scored, { standings, runs }: Results): TeamSummary[] {
  const teams = new Map<string, { index: number; runs: RunResult[] }>(
    scored.board.teams.map((team, index) => [team, { index, runs: [] }]),
  );
  for (const run of runs) teams.get(run.team)?.runs.push(run);
  return standings.flatMap((standing) => {
    const own = teams.get(standing.team);
    return own ? { ...standing, ...own, failures: failureSummary(scored, standing.team, own.runs) } : [];
  });
}
