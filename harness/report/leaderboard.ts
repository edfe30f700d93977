import { Chalk, type ChalkInstance, supportsColor } from 'chalk';
import Table from 'cli-table3';
import { english } from '../messages/english.ts';
import type { JudgedRun, Results } from '../results/api.ts';
import { resultsOf, valueNameOf } from '../results/results.ts';
import type { Scored } from '../results/score-state.ts';
import { inert } from '../support/inert-text.ts';
import { decimalsFor } from '../support/numbers.ts';
import { mean } from '../support/sum.ts';
import { failureReasons, namedRuns } from './failures.ts';
import { describeMove, showGap, showMean, showPoints } from './figures.ts';
import { gapTarget, leaderboardNotes } from './leaderboard-notes.ts';
import { baselineSummary, isRanked, type Summary, type TeamSummary, teamSummaries } from './team-summaries.ts';

export interface Column {
  readonly title: string;
  readonly align: 'left' | 'right';
  readonly cell: (row: Summary) => string;
}

/** A column that is blank for the baseline. */
export function rankedColumn(title: string, cell: (team: TeamSummary) => string): Column {
  return { title, align: 'right', cell: (row) => (isRanked(row) ? cell(row) : '') };
}

/** The leaderboard for a terminal, with why each failing team failed. */
export function renderLeaderboard(scored: Scored, extraColumns: readonly Column[] = []): string {
  // Chalk by itself does not know NO_COLOR.
  const paint = new Chalk({ level: process.env.NO_COLOR || !supportsColor ? 0 : 1 });
  const results = resultsOf(scored);
  const baseline = baselineSummary(scored, results);
  const rows = [...teamSummaries(scored, results), ...(baseline ? [baseline] : [])];

  const columns = [...standardColumns(scored, results, paint), ...extraColumns];
  const table = new Table({
    head: columns.map(({ title }) => paint.bold(inert(title))),
    colAligns: columns.map(({ align }) => align),
    style: { head: [], border: [], compact: true },
  });
  for (const row of rows) table.push(columns.map(({ cell }) => cell(row)));

  const notes = leaderboardNotes(scored).map(inert);
  const reasons = rows.flatMap((row) => {
    const lines = reasonsOf(scored, row);
    return lines.length === 0 ? [] : [paint.bold(inert(row.team)), ...lines.map((line) => `  ${inert(line)}`)];
  });
  return [table.toString(), ...notes, ...(reasons.length > 0 ? ['', 'Why runs failed:', ...reasons] : [])].join('\n');
}

function reasonsOf(scored: Scored, row: Summary): readonly string[] {
  const player = isRanked(row) ? scored.state?.teams[row.index] : scored.state?.baseline;
  if (!player || player.exception?.disqualified) return [];
  return player.submission === null ? player.notes.map(english) : failureReasons(namedRuns(scored, player));
}

function standardColumns(scored: Scored, { standings, runs, outOf, bounds }: Results, paint: ChalkInstance): Column[] {
  const decimals = decimalsFor(standings);
  const name = (row: Summary): string => (isRanked(row) && row.rank === 1 ? paint.green : String)(inert(row.team));
  const liveRanks = new Map(standings.flatMap(({ team, liveRank }) => (liveRank ? [[team, liveRank] as const] : [])));
  const isPlayed = scored.state !== undefined;
  const columns: Array<Column | false> = [
    rankedColumn('Rank', ({ rank }) => String(rank)),
    { title: 'Team', align: 'left', cell: name },
    rankedColumn(`Total / ${showPoints(outOf)}`, ({ total }) => total.toFixed(decimals)),
    liveRanks.size > 0 && rankedColumn('Live rank', ({ team, rank }) => describeMove(liveRanks.get(team), rank)),
    rankedColumn('Wins', ({ wins }) => String(wins)),
    (isPlayed || scored.board.baseline !== undefined) && {
      title: `Mean ${valueNameOf(scored)}`,
      align: 'right',
      cell: ({ meanValue }) => showMean(meanValue),
    },
    (scored.state?.settings.repeats ?? 1) > 1 && {
      title: 'Range of repeats',
      align: 'right',
      cell: ({ runs }) => rangeOf(runs),
    },
    bounds.known > 0 && { title: `Gap to ${gapTarget(scored)}`, align: 'right', cell: (row) => english(showGap(row)) },
    { title: 'Failures', align: 'left', cell: ({ failures }) => paint.red(english(failures)) },
    runs.some(({ cpuMs, wallMs }) => (cpuMs ?? wallMs) !== null) && {
      title: 'Slowest',
      align: 'right',
      cell: ({ runs }) => slowestOf(runs),
    },
  ];
  return columns.filter((column) => column !== false);
}

/** The mean value if every instance's lowest repeat counted, and if every highest did. */
function rangeOf(runs: readonly JudgedRun[]): string {
  const valued = runs.filter(({ value }) => value !== null).map(({ repeats = [] }) => repeats);
  if (valued.length === 0) return '';
  const [low, high] = [Math.min, Math.max].map((pick) =>
    showMean(mean(valued.map((repeats) => pick(...repeats.filter((value) => value !== null))))),
  );
  const failed = valued.flat().filter((value) => value === null).length;
  return `${low === high ? low : `${low} to ${high}`}${failed > 0 ? `, ${failed} failed` : ''}`;
}

function slowestOf(runs: readonly JudgedRun[]): string {
  const slowestMs = runs.reduce((most, run) => Math.max(most, run.cpuMs ?? run.wallMs ?? -1), -1);
  return slowestMs < 0 ? '' : `${(slowestMs / 1000).toFixed(2)} s`;
}
