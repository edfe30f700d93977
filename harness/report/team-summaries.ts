import { message, type Text } from '../messages/message.ts';
import type { JudgedRun, Measures, Results, ScoredRun, TeamResult } from '../results/api.ts';
import type { Scored } from '../results/score-state.ts';
import { failureSummary, namedRuns } from './failures.ts';

const ABSENCES = { 'no upload': 'counted.no-upload', 'late only': 'report.late-only' } as const;

/** What a table shows of any program, ranked or not. */
export interface Summary extends Measures {
  readonly team: string;
  readonly runs: readonly JudgedRun[];
  /** Such as "3 time-limit, 1 crashed", or "disqualified"; empty if nothing failed. */
  readonly failures: Text;
}

export interface TeamSummary extends Summary, TeamResult {
  /** The team's row in the scoreboard and in the state. */
  readonly index: number;
}

/** The standings, best first, as every table of teams needs them. */
export function teamSummaries(scored: Scored, { standings, runs }: Results): TeamSummary[] {
  const teams = new Map<string, { index: number; runs: ScoredRun[] }>(
    scored.board.teams.map((team, index) => [team, { index, runs: [] }]),
  );
  for (const run of runs) teams.get(run.team)?.runs.push(run);
  return standings.flatMap((standing) => {
    const own = teams.get(standing.team);
    if (!own) return [];
    const player = scored.state?.teams[own.index];
    const cause =
      (scored.board.adjustments?.[own.index]?.excluded && 'exception.disqualified') ||
      (player?.absence && ABSENCES[player.absence]);
    const failures = cause ? message(cause) : failureSummary(scored, player ? namedRuns(scored, player) : own.runs);
    return { ...standing, ...own, failures };
  });
}

/** The row that tables show under the ranked ones. */
export function baselineSummary(scored: Scored, { baseline }: Results): Summary | undefined {
  const name = scored.state?.baseline?.name ?? 'baseline';
  const team = name === 'baseline' ? name : `${name} (baseline)`;
  return baseline && { ...baseline, team, failures: failureSummary(scored, baseline.runs) };
}

export function isRanked(summary: Summary): summary is TeamSummary {
  return 'rank' in summary;
}
