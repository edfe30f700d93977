import { english } from '../messages/english.ts';
import { shownVerdict, verdictText } from '../messages/shown-verdict.ts';
import type { Verdict } from '../messages/verdict.ts';
import type { GroupScore, Results } from '../results/api.ts';
import { numberOf, resultsOf, valueNameOf } from '../results/results.ts';
import type { Scored } from '../results/score-state.ts';
import { calculationOf } from '../scoring/calculation.ts';
import { PROGRAM_POINTS, scaledToCourse } from '../scoring/scaling.ts';
import { columnOf } from '../scoring/score-values.ts';
import { showDecimal } from '../support/decimal.ts';
import { inert } from '../support/inert-text.ts';
import { someNames } from '../support/plural.ts';
import { arithmeticOf, describeRules, endNames } from './arithmetic.ts';
import { showPoints } from './figures.ts';
import { groupLines } from './group-lines.ts';
import { ownNotes, provisionalReasons } from './leaderboard-notes.ts';

interface Step {
  readonly instance: string;
  /** Null where there is no result. */
  readonly verdict: Verdict | null;
  readonly detail: string;
  /** What the checker said to staff alone. */
  readonly staffDetail?: string;
  readonly value: number | null;
  readonly profit: number | null;
  /** The worst and the best value that count. */
  readonly z0: number | null;
  readonly z1: number | null;
  readonly z0SetBy: readonly string[];
  readonly z1SetBy: readonly string[];
  readonly baseline?: number | null;
  readonly arithmetic: string;
  /** Where any instance has one. The score includes it. */
  readonly weight?: number | undefined;
  readonly score: number;
}

/** What `score --explain --json` prints. */
export interface Explanation extends Pick<Results, 'outOf' | 'rules' | 'unfinished'> {
  readonly team: string;
  readonly rank: number;
  readonly teams: number;
  readonly total: number;
  readonly notes: readonly string[];
  readonly groups?: readonly GroupScore[] | undefined;
  readonly instances: readonly Step[];
}

/** How the team at this index came by its total. */
export function explainScore(scored: Scored, index: number): Explanation {
  const { board, state } = scored;
  const team = board.teams[index];
  const { standings, runs, outOf, rules, unfinished } = resultsOf(scored);
  const own = new Map(runs.filter((result) => result.team === team).map((result) => [result.instance, result]));
  const instances = board.instances.map((instance, at): Step => {
    const [result, range, score] = [own.get(instance), board.ranges[at], board.scores[index][at]];
    const column = columnOf(board, at);
    const setBy = (end: string | undefined): string[] => board.teams.filter((_, other) => column[other] === end);
    const [verdict, value] = [result?.verdict ?? null, board.values[index][at]];
    const weight = board.weights?.[at];
    return {
      instance,
      verdict,
      detail: result?.detail ?? '',
      staffDetail: state?.teams[index].results[at]?.staffDetail || undefined,
      value: numberOf(value),
      profit: numberOf(value),
      z0: numberOf(range?.worst),
      z1: numberOf(range?.best),
      z0SetBy: setBy(range?.worst),
      z1SetBy: setBy(range?.best),
      baseline: board.baseline && numberOf(board.baseline[at]),
      arithmetic: english(
        arithmeticOf({ verdict, value, score, weight }, calculationOf(board, index, at), board.rules),
      ),
      weight,
      score,
    };
  });
  const [{ rank, total, groups }] = standings.filter((standing) => standing.team === team);
  const notes = ownNotes(scored, index).map(english);
  return { team, rank, teams: standings.length, total, outOf, rules, unfinished, notes, groups, instances };
}

export function describeExplanation(scored: Scored, explanation: Explanation): string {
  const { team, rank, teams, total, outOf, notes, groups, instances } = explanation;
  const { fullMarks, deducted, weights } = scored.board;
  const points = scored.state?.settings.programPoints ?? PROGRAM_POINTS;
  const [sum, most] = [total.toFixed(6), showPoints(outOf)];
  const each = fullMarks.basis === 'highest' || groups || weights ? '' : `${instances.length} × ${fullMarks.points} = `;
  const index = scored.board.teams.indexOf(team);
  const penalty = deducted[index];
  const calculation = penalty > 0 ? `${(total + penalty).toFixed(6)} − ${penalty.toFixed(6)} = ` : '';
  const scaled = `Scaled to ${points}: ${sum} × ${points} / ${most} = ${scaledToCourse(total, outOf, points).toFixed(6)}`;
  const lines = [
    ...provisionalReasons(scored).map((reason) => `PROVISIONAL, not a grade: ${reason}`),
    `The score of ${team}`,
    ...describeRules(scored.board, valueNameOf(scored)).map(english),
    ...notes,
    ...instances.flatMap((step, at) => stepLines(scored, step, index, at)),
    ...(groups ? ['', ...groupLines(groups)] : []),
    '',
    `Total: ${calculation}${sum} of ${each}${most}, summed before rounding; rank ${rank} of ${teams}`,
    ...(outOf === points ? [] : [scaled]),
  ];
  return lines.map(inert).join('\n');
}

/** Figures come from the board, since JSON's numbers may have lost digits. */
function stepLines({ board, state }: Scored, step: Step, team: number, at: number): string[] {
  const { instance, verdict, detail, staffDetail, z0SetBy, z1SetBy, arithmetic } = step;
  const [range, baseline, names] = [board.ranges[at], board.baseline?.[at], endNames(board.rules)];
  const terms = [
    range && `${names.worst} = ${showDecimal(range.worst)} (${someNames(z0SetBy)})`,
    range && `${names.best} = ${showDecimal(range.best)} (${someNames(z1SetBy)})`,
    baseline && `baseline = ${showDecimal(baseline)}`,
  ].filter(Boolean);
  const result = state?.teams[team].results[at];
  const outcome = english(verdictText(result ? shownVerdict(result) : verdict));
  const heading = `${instance}: ${outcome}${detail && `, ${detail}`}`;
  return [
    '',
    heading,
    ...(staffDetail ? [`  for staff: ${staffDetail}`] : []),
    ...(terms.length > 0 && !board.grouped ? [`  ${terms.join(', ')}`] : []),
    `  ${arithmetic}`,
  ];
}
