import { PROGRAM_POINTS, scaledToCourse } from '../../scoring/scaling.ts';
import type { Settings } from '../../store/facts.ts';
import { decimalsFor } from '../../support/numbers.ts';
import type { Results } from '../../tournament/api.ts';
import { resultsOf, type Scored } from '../../tournament/results.ts';
import { describeRules } from '../arithmetic.ts';
import { leaderboardNotes } from '../leaderboard-notes.ts';
import { type TeamSummary, teamSummaries } from '../team-summaries.ts';
import { type Book, type Field, type Sheet, sheetOf } from './sheet.ts';

/** The standings, then every score, profit and run. */
export function resultsBook(scored: Required<Scored>): Book {
  const { board, state } = scored;
  const results = resultsOf(scored);
  const teams = teamSummaries(scored, results);
  const { outOf, unfinished, bounds } = results;
  const decimals = decimalsFor(teams);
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
    outOf !== PROGRAM_POINTS && {
      title: `scaled to ${PROGRAM_POINTS}`,
      decimals,
      value: ({ total }) => scaledToCourse(total, outOf),
    },
    { title: 'wins', value: ({ wins }) => wins },
    bounds.known > 0 && { title: 'gap %', decimals: 3, value: ({ gap }) => 100 * (gap ?? 0) },
    { title: 'failures', value: ({ failures }) => failures },
    status,
  ]);
  return {
    sheets: [standings, grid('Scores', board.scores, 3), grid('Profits', board.profits, 0), runsSheet(results, status)],
    notes: [...leaderboardNotes(scored, results), ...describeRules(board.rules), describeLimits(state.settings)],
  };
}

function runsSheet({ runs }: Results, status: Field<unknown> | false): Sheet {
  return sheetOf('Runs', runs, [
    { title: 'team', value: ({ team }) => team },
    { title: 'instance', value: ({ instance }) => instance },
    { title: 'verdict', value: ({ verdict }) => verdict },
    { title: 'profit', decimals: 0, value: ({ profit }) => profit },
    { title: 'score', decimals: 3, value: ({ score }) => score },
    { title: 'CPU ms', value: ({ cpuMs }) => cpuMs },
    { title: 'wall ms', value: ({ wallMs }) => wallMs },
    { title: 'memory KiB', value: ({ memoryKiB }) => memoryKiB },
    { title: 'detail', value: ({ detail }) => detail },
    status,
  ]);
}

function describeLimits({ timeLimit, memoryLimit, outputLimit, strict }: Settings): string {
  const limits = `${timeLimit} s of CPU, ${memoryLimit} MiB of memory, ${outputLimit} MiB of output`;
  return `Limits: ${limits}${strict ? ', exact spacing' : ''}.`;
}
