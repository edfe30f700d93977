import { scaledToCourse } from '../../scoring/scaling.ts';
import type { Settings } from '../../store/facts.ts';
import { decimalsFor } from '../../support/numbers.ts';
import type { JudgedRun, Results } from '../../tournament/api.ts';
import { numberOf, resultsOf, type Scored } from '../../tournament/results.ts';
import { describeRules } from '../arithmetic.ts';
import { leaderboardNotes } from '../leaderboard-notes.ts';
import { type TeamSummary, teamSummaries } from '../team-summaries.ts';
import { type Book, type Field, type Sheet, sheetOf } from './sheet.ts';

/** The standings, then every score, value and run. */
export function resultsBook(scored: Required<Scored>): Book {
  const { board, state } = scored;
  const results = resultsOf(scored);
  const teams = teamSummaries(scored, results);
  const { outOf, unfinished, bounds } = results;
  const { programPoints, problem } = state.settings;
  const decimals = decimalsFor(teams);
  const values = board.values.map((row) => row.map(numberOf));
  const valueDecimals = values.every((row) => row.every((value) => value === null || Number.isInteger(value))) ? 0 : 6;
  const isGapARange = teams.some(({ gap, gapToBest }) => gap !== gapToBest);
  const name: Field<TeamSummary> = { title: 'team', value: ({ team }) => team };
  // A sheet travels without its notes, so each of its rows carries the warning.
  const status = unfinished > 0 && { title: 'status', value: (): string => 'PROVISIONAL' };
  const grid = (title: string, values: ReadonlyArray<ReadonlyArray<number | null>>, decimals: number): Sheet => {
    const perInstance = board.instances.map(
      (title, at): Field<TeamSummary> => ({ title, decimals, value: ({ index }) => values[index][at] }),
    );
    return sheetOf(title, teams, [name, status, ...perInstance]);
  };
  const standings = sheetOf('Standings', teams, [
    { title: 'rank', value: ({ rank }) => rank },
    name,
    { title: 'total', decimals, value: ({ total }) => total },
    { title: 'out of', value: () => outOf },
    outOf !== programPoints && {
      title: `scaled to ${programPoints}`,
      decimals,
      value: ({ total }) => scaledToCourse(total, outOf, programPoints),
    },
    { title: 'wins', value: ({ wins }) => wins },
    bounds.known > 0 && { title: 'gap %', decimals: 3, value: ({ gap }) => 100 * (gap ?? 0) },
    isGapARange && { title: 'gap to best known %', decimals: 3, value: ({ gapToBest }) => 100 * (gapToBest ?? 0) },
    { title: 'failures', value: ({ failures }) => failures },
    status,
  ]);
  const valueSheet = grid(sheetNameOf(problem.valueName), values, valueDecimals);
  const runs = runsSheet(
    results,
    { title: problem.valueName, decimals: valueDecimals, value: ({ value }) => value },
    status,
  );
  const rules = describeRules(board, problem.valueName);
  return {
    sheets: [standings, grid('Scores', board.scores, 3), valueSheet, runs],
    notes: [...leaderboardNotes(scored), ...rules, describeLimits(state.settings)],
  };
}

/** An objective may be called anything, even "score", but a sheet may not. */
function sheetNameOf(valueName: string): string {
  return valueName === 'profit' ? 'Profits' : 'Values';
}

function runsSheet({ runs, baseline }: Results, value: Field<JudgedRun>, status: Field<unknown> | false): Sheet {
  return sheetOf<JudgedRun & { readonly score?: number }>(
    'Runs',
    [...runs, ...(baseline?.runs ?? [])],
    [
      { title: 'team', value: ({ team }) => team },
      { title: 'instance', value: ({ instance }) => instance },
      { title: 'verdict', value: ({ verdict }) => verdict },
      value,
      { title: 'score', decimals: 3, value: ({ score }) => score ?? null },
      { title: 'CPU ms', value: ({ cpuMs }) => cpuMs },
      { title: 'wall ms', value: ({ wallMs }) => wallMs },
      { title: 'memory KiB', value: ({ memoryKiB }) => memoryKiB },
      { title: 'detail', value: ({ detail }) => detail },
      status,
    ],
  );
}

function describeLimits({ timeLimit, memoryLimit, outputLimit, strict }: Settings): string {
  const limits = `${timeLimit} s of CPU, ${memoryLimit} MiB of memory, ${outputLimit} MiB of output`;
  return `Limits: ${limits}${strict ? ', exact spacing' : ''}.`;
}
