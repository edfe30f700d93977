import { Chalk, type ChalkInstance, supportsColor } from 'chalk';
import Table from 'cli-table3';
import { inert } from './inert-text.ts';
import { failureReasons, failureSummary, leaderboardNotes } from './leaderboard-notes.ts';
import { decimalsFor, percent } from './numbers.ts';
import { type Results, type RunResult, resultsOf, type Scored, type TeamResult } from './results.ts';

export interface Column {
  readonly title: string;
  readonly align: 'left' | 'right';
  readonly cell: (standing: TeamResult) => string;
}

/** The leaderboard for a terminal, with why each failing team failed. */
export function renderLeaderboard(scored: Scored, extraColumns: readonly Column[] = []): string {
  // Chalk by itself does not know NO_COLOR.
  const paint = new Chalk({ level: process.env.NO_COLOR || !supportsColor ? 0 : 1 });
  const results = resultsOf(scored);
  const runsOf = new Map<string, RunResult[]>(results.standings.map(({ team }) => [team, []]));
  for (const run of results.runs) runsOf.get(run.team)?.push(run);

  const columns = [...standardColumns(scored, results, runsOf, paint), ...extraColumns];
  const table = new Table({
    head: columns.map(({ title }) => paint.bold(title)),
    colAligns: columns.map(({ align }) => align),
    style: { head: [], border: [], compact: true },
  });
  for (const standing of results.standings) table.push(columns.map(({ cell }) => cell(standing)));

  const notes = leaderboardNotes(scored, results).map(inert);
  const reasons = scored.run
    ? results.standings.flatMap(({ team }) => {
        const lines = failureReasons(scored, team, runsOf.get(team) ?? []);
        return lines.length === 0 ? [] : [paint.bold(inert(team)), ...lines.map((line) => `  ${inert(line)}`)];
      })
    : [];
  return [table.toString(), ...notes, ...(reasons.length > 0 ? ['', 'Why runs failed:', ...reasons] : [])].join('\n');
}

function standardColumns(
  scored: Scored,
  { standings, outOf, bounds }: Results,
  runsOf: ReadonlyMap<string, readonly RunResult[]>,
  paint: ChalkInstance,
): Column[] {
  const decimals = decimalsFor(standings);
  const gap: Column = {
    title: bounds.proven === bounds.known ? 'Gap to optimum' : 'Gap to bound',
    align: 'right',
    cell: (standing) => percent(standing.gap ?? 0),
  };
  const slowest: Column = { title: 'Slowest', align: 'right', cell: ({ team }) => slowestOf(runsOf.get(team) ?? []) };
  return [
    { title: 'Rank', align: 'right', cell: ({ rank }) => String(rank) },
    { title: 'Team', align: 'left', cell: ({ team, rank }) => (rank === 1 ? paint.green(inert(team)) : inert(team)) },
    { title: `Total / ${outOf}`, align: 'right', cell: ({ total }) => total.toFixed(decimals) },
    { title: 'Wins', align: 'right', cell: ({ wins }) => String(wins) },
    ...(bounds.known > 0 ? [gap] : []),
    {
      title: 'Failures',
      align: 'left',
      cell: ({ team }) => paint.red(failureSummary(scored, team, runsOf.get(team) ?? [])),
    },
    ...(scored.run ? [slowest] : []),
  ];
}

function slowestOf(runs: readonly RunResult[]): string {
  const slowestMs = runs.reduce((most, run) => Math.max(most, run.cpuMs ?? run.wallMs ?? -1), -1);
  return slowestMs < 0 ? '' : `${(slowestMs / 1000).toFixed(2)} s`;
}
