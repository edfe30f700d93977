import { Chalk, type ChalkInstance, supportsColor } from 'chalk';
import Table from 'cli-table3';
import { inert } from '../support/inert-text.ts';
import { decimalsFor, percent } from '../support/numbers.ts';
import type { Results, ScoredRun } from '../tournament/api.ts';
import { resultsOf, type Scored } from '../tournament/results.ts';
import { failureReasons, leaderboardNotes } from './leaderboard-notes.ts';
import { type TeamSummary, teamSummaries } from './team-summaries.ts';

export interface Column {
  readonly title: string;
  readonly align: 'left' | 'right';
  readonly cell: (team: TeamSummary) => string;
}

/** The leaderboard for a terminal, with why each failing team failed. */
export function renderLeaderboard(scored: Scored, extraColumns: readonly Column[] = []): string {
  // Chalk by itself does not know NO_COLOR.
  const paint = new Chalk({ level: process.env.NO_COLOR || !supportsColor ? 0 : 1 });
  const results = resultsOf(scored);
  const teams = teamSummaries(scored, results);

  const columns = [...standardColumns(scored, results, paint), ...extraColumns];
  const table = new Table({
    head: columns.map(({ title }) => paint.bold(title)),
    colAligns: columns.map(({ align }) => align),
    style: { head: [], border: [], compact: true },
  });
  for (const team of teams) table.push(columns.map(({ cell }) => cell(team)));

  const notes = leaderboardNotes(scored, results).map(inert);
  const reasons = scored.state
    ? teams.flatMap(({ team, runs }) => {
        const lines = failureReasons(scored, team, runs);
        return lines.length === 0 ? [] : [paint.bold(inert(team)), ...lines.map((line) => `  ${inert(line)}`)];
      })
    : [];
  return [table.toString(), ...notes, ...(reasons.length > 0 ? ['', 'Why runs failed:', ...reasons] : [])].join('\n');
}

function standardColumns(scored: Scored, { standings, outOf, bounds }: Results, paint: ChalkInstance): Column[] {
  const decimals = decimalsFor(standings);
  const gap: Column = {
    title: bounds.proven === bounds.known ? 'Gap to optimum' : 'Gap to bound',
    align: 'right',
    cell: (standing) => percent(standing.gap ?? 0),
  };
  const slowest: Column = { title: 'Slowest', align: 'right', cell: ({ runs }) => slowestOf(runs) };
  return [
    { title: 'Rank', align: 'right', cell: ({ rank }) => String(rank) },
    { title: 'Team', align: 'left', cell: ({ team, rank }) => (rank === 1 ? paint.green(inert(team)) : inert(team)) },
    { title: `Total / ${outOf}`, align: 'right', cell: ({ total }) => total.toFixed(decimals) },
    { title: 'Wins', align: 'right', cell: ({ wins }) => String(wins) },
    ...(bounds.known > 0 ? [gap] : []),
    { title: 'Failures', align: 'left', cell: ({ failures }) => paint.red(failures) },
    ...(scored.state ? [slowest] : []),
  ];
}

function slowestOf(runs: readonly ScoredRun[]): string {
  const slowestMs = runs.reduce((most, run) => Math.max(most, run.cpuMs ?? run.wallMs ?? -1), -1);
  return slowestMs < 0 ? '' : `${(slowestMs / 1000).toFixed(2)} s`;
}
