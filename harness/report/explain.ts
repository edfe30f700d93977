import { FULL_POINTS, type ProfitRange, type ScoringRules } from '../scoring/formula.ts';
import { PROGRAM_POINTS, scaledToCourse } from '../scoring/scaling.ts';
import { inert } from '../support/inert-text.ts';
import { grouped } from '../support/numbers.ts';
import { someNames } from '../support/plural.ts';
import { resultsOf, type Scored } from '../tournament/results.ts';
import { arithmeticOf, describeRules } from './arithmetic.ts';

interface Step {
  readonly instance: string;
  /** Null where there is no result. */
  readonly verdict: string | null;
  readonly detail: string;
  readonly profit: number | null;
  readonly z0: number | null;
  readonly z1: number | null;
  readonly z0SetBy: readonly string[];
  readonly z1SetBy: readonly string[];
  readonly arithmetic: string;
  readonly score: number;
}

/** What `score --explain --json` prints. */
export interface Explanation {
  readonly team: string;
  readonly rank: number;
  readonly teams: number;
  readonly total: number;
  readonly outOf: number;
  readonly rules: ScoringRules;
  readonly unfinished: number;
  readonly notes: readonly string[];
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
    const setBy = (end: keyof ProfitRange): string[] => {
      return board.teams.filter((_, other) => range !== null && board.profits[other][at] === range[end]);
    };
    const profit = board.profits[index][at];
    return {
      instance,
      verdict: result?.verdict ?? null,
      detail: result?.detail ?? '',
      profit,
      z0: range?.z0 ?? null,
      z1: range?.z1 ?? null,
      z0SetBy: setBy('z0'),
      z1SetBy: setBy('z1'),
      arithmetic: arithmeticOf({ verdict: result?.verdict ?? null, profit, score }, range),
      score,
    };
  });
  const [{ rank, total }] = standings.filter((standing) => standing.team === team);
  const notes = state?.teams[index].notes ?? [];
  return { team, rank, teams: standings.length, total, outOf, rules, unfinished, notes, instances };
}

export function describeExplanation(explanation: Explanation): string {
  const { team, rank, teams, total, outOf, rules, unfinished, notes, instances } = explanation;
  const scaled = `Scaled to ${PROGRAM_POINTS}: ${total.toFixed(6)} × ${PROGRAM_POINTS} / ${outOf} = ${scaledToCourse(total, outOf).toFixed(6)}`;
  const lines = [
    ...(unfinished > 0 ? [`PROVISIONAL, not a grade: ${unfinished} of the tournament's runs are unfinished.`] : []),
    `The score of ${team}`,
    ...describeRules(rules),
    ...notes,
    ...instances.flatMap(stepLines),
    '',
    `Total: ${total.toFixed(6)} of ${instances.length} × ${FULL_POINTS} = ${outOf}, summed before rounding; rank ${rank} of ${teams}`,
    ...(outOf === PROGRAM_POINTS ? [] : [scaled]),
  ];
  return lines.map(inert).join('\n');
}

function stepLines({ instance, verdict, detail, z0, z1, z0SetBy, z1SetBy, arithmetic }: Step): string[] {
  const ends =
    z0 === null || z1 === null
      ? []
      : [`  z0 = ${grouped(z0)} (${someNames(z0SetBy)}), z1 = ${grouped(z1)} (${someNames(z1SetBy)})`];
  return ['', `${instance}: ${verdict ?? 'not run'}${detail && `, ${detail}`}`, ...ends, `  ${arithmetic}`];
}
