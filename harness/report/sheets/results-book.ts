import { english } from '../../messages/english.ts';
import { shownVerdict, verdictText } from '../../messages/shown-verdict.ts';
import { openFindings } from '../../results/findings/review.ts';
import { resultsOf } from '../../results/results.ts';
import type { Scored } from '../../results/score-state.ts';
import { isTrial, trialNotes } from '../../results/trial-rules.ts';
import { scaledToCourse } from '../../scoring/scaling.ts';
import type { Board } from '../../scoring/score-values.ts';
import type { Settings } from '../../store/facts.ts';
import { type Player, playersOf } from '../../store/state.ts';
import { parseDecimal } from '../../support/decimal.ts';
import { decimalsFor } from '../../support/numbers.ts';
import { describeRules } from '../arithmetic.ts';
import { findingLine } from '../findings-text.ts';
import { leaderboardNotes } from '../leaderboard-notes.ts';
import { type TeamSummary, teamSummaries } from '../team-summaries.ts';
import { type Book, type Cell, type Field, type Sheet, sheetOf } from './sheet.ts';

type Status = Field<unknown> | false;

/** The standings, then every score, value and run. */
export function resultsBook(scored: Required<Scored>): Book {
  const { board, state } = scored;
  const results = resultsOf(scored);
  const teams = teamSummaries(scored, results);
  const { outOf, unfinished, bounds } = results;
  const { programPoints, problem } = state.settings;
  const decimals = decimalsFor(teams);
  const isGapARange = teams.some(({ gap, gapToBest }) => gap !== gapToBest);
  const name: Field<TeamSummary> = { title: 'team', value: ({ team }) => team };
  // A sheet travels without its notes, so each of its rows carries the warning.
  const warning = [unfinished > 0 && 'PROVISIONAL', isTrial(scored) && 'TRIAL'].filter(Boolean).join(', ');
  const status = warning !== '' && { title: 'status', value: (): string => warning };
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
    { title: 'failures', value: ({ failures }) => english(failures) },
    status,
  ]);
  const scores = sheetOf('Scores', teams, [
    name,
    status,
    ...board.instances.map((title, at): Field<TeamSummary> => {
      return { title, decimals: 3, value: ({ index }) => board.scores[index][at] };
    }),
  ]);
  const rules = describeRules(board, problem.valueName).map(english);
  return {
    sheets: [standings, scores, valuesSheet(scored, teams, status), runsSheet(scored, status)],
    notes: [
      ...trialNotes(scored).map(english),
      ...openFindings(scored).map(findingLine),
      ...leaderboardNotes(scored),
      ...rules,
      describeLimits(state.settings),
    ],
  };
}

function valuesSheet({ board, state }: Required<Scored>, teams: readonly TeamSummary[], status: Status): Sheet {
  const players = [...teams.map(({ index }) => state.teams[index]), ...(state.baseline ? [state.baseline] : [])];
  const decimals = valueDecimals(board);
  // An objective may be called anything, even "score", but a sheet may not.
  return sheetOf(state.settings.problem.valueName === 'profit' ? 'Profits' : 'Values', players, [
    { title: 'team', value: ({ name }) => name },
    status,
    ...board.instances.map((title, at): Field<Player> => {
      return { title, decimals, value: ({ results }) => cellOf(results[at]?.value ?? null) };
    }),
  ]);
}

function runsSheet({ board, state }: Required<Scored>, status: Status): Sheet {
  const runs = playersOf(state).flatMap(({ name, results }, player) =>
    results.flatMap((result, at) => {
      const score = player < board.teams.length ? board.scores[player][at] : null;
      return result ? { ...result, team: name, instance: board.instances[at], score } : [];
    }),
  );
  return sheetOf('Runs', runs, [
    { title: 'team', value: ({ team }) => team },
    { title: 'instance', value: ({ instance }) => instance },
    { title: 'verdict', value: (run) => english(verdictText(shownVerdict(run))) },
    { title: state.settings.problem.valueName, decimals: valueDecimals(board), value: ({ value }) => cellOf(value) },
    { title: 'score', decimals: 3, value: ({ score }) => score },
    { title: 'CPU ms', value: ({ cpuMs }) => cpuMs },
    { title: 'wall ms', value: ({ wallMs }) => wallMs },
    { title: 'memory KiB', value: ({ memoryKiB }) => memoryKiB },
    { title: 'detail', value: ({ detail }) => detail },
    status,
  ]);
}

function valueDecimals({ values }: Board): number {
  return values.some((row) => row.some((value) => value?.includes('.'))) ? 6 : 0;
}

/** A number, unless a spreadsheet's number would lose some of its digits. */
function cellOf(value: string | null): Cell {
  return value !== null && parseDecimal(String(Number(value))) === value ? Number(value) : value;
}

function describeLimits({ timeLimit, memoryLimit, outputLimit, strict }: Settings): string {
  const limits = `${timeLimit} s of CPU, ${memoryLimit} MiB of memory, ${outputLimit} MiB of output`;
  return `Limits: ${limits}${strict ? ', exact spacing' : ''}.`;
}
