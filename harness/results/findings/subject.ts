// What the rules look at: a scoreboard, arranged by instance and by team.

import { isClassUpload } from '../../course/receipt.ts';
import type { Formula } from '../../scoring/parse-formula.ts';
import { type Board, resolveRules } from '../../scoring/score-values.ts';
import type { Result, Submission } from '../../store/facts.ts';
import { timeEndsAt } from '../../store/finals.ts';
import type { Player, State } from '../../store/state.ts';
import type { Scored } from '../score-state.ts';

/** One team's valid value on one instance. */
export interface Cell {
  /** The team's row in the board and in the state. */
  readonly row: number;
  readonly team: string;
  readonly value: string;
  readonly number: number;
  readonly score: number;
}

export interface Column {
  /** The instance's place in the board and in the state. */
  readonly at: number;
  readonly name: string;
  /** The values that count, best first. */
  readonly cells: readonly Cell[];
}

/** A team with a program in play, which is not disqualified. */
export interface Entrant {
  readonly name: string;
  readonly player: Player;
  readonly submission: Submission;
  /** The runs that have no value, other than those that staff ruled on or that are still to be judged. */
  readonly failures: ReadonlyArray<{ readonly instance: string; readonly result: Result }>;
  readonly failsAll: boolean;
}

export interface Subject extends Scored {
  readonly formula: Formula;
  /** Without the instances that wait for the baseline's value. None under groups, where no instance is scored apart. */
  readonly columns: readonly Column[];
}

export interface PlayedSubject extends Subject {
  readonly state: State;
  readonly entrants: readonly Entrant[];
  /** False for someone who tries a program or two of their own, whose failures are no grades. */
  readonly isClass: boolean;
  readonly takesUploads: boolean;
}

const LEAST_NAMED_CLASS = 3;

export function subjectOf({ board, state }: Scored): Subject {
  const columns = board.instances.map((name, at) => ({ at, name, cells: cellsOf(board, at) }));
  const { formula } = resolveRules(board.rules);
  return { board, state, formula, columns: board.grouped ? [] : columns.filter(({ at }) => !board.provisional[at]) };
}

export function playedSubjectOf(subject: Subject, state: State): PlayedSubject {
  const entrants = state.teams.flatMap((player) => entrantOf(player, state) ?? []);
  const hasUploads = state.teams.some(({ submissions }) => submissions.some(isClassUpload));
  const isClass = hasUploads || entrants.length >= LEAST_NAMED_CLASS;
  return { ...subject, state, entrants, isClass, takesUploads: takesUploads(state) };
}

/** Whether it is a server's class, and the deadline has not passed. */
export function takesUploads({ settings }: State): boolean {
  return settings.served === true && Date.now() <= timeEndsAt(settings);
}

function cellsOf({ teams, values, scores, adjustments, rules }: Board, at: number): Cell[] {
  const cells: Cell[] = [];
  for (let row = 0; row < teams.length; row++) {
    const value = values[row][at];
    if (value === null || adjustments?.[row]?.excluded) continue;
    const number = Number(value);
    if (number < 0 && rules.lossScoresZero && rules.floor === 'nonnegative') continue;
    cells.push({ row, team: teams[row], value, number, score: scores[row][at] });
  }
  return cells.sort(rules.objective === 'min' ? (a, b) => a.number - b.number : (a, b) => b.number - a.number);
}

function entrantOf(player: Player, { instances }: State): Entrant | undefined {
  const { name, submission, results, exception } = player;
  if (submission === null || exception?.disqualified) return undefined;
  const failures: Array<Entrant['failures'][number]> = [];
  let skipped = 0;
  results.forEach((result, at) => {
    if (result?.verdict === 'skipped') skipped++;
    else if (result?.value === null && result.verdict !== 'judge-error' && !result.overruled)
      failures.push({ instance: instances[at].name, result });
  });
  return {
    name,
    player,
    submission,
    failures,
    failsAll: failures.length > 0 && failures.length + skipped === results.length,
  };
}

/** Whether one team's value can move another's points. */
export function isRelative({ formula, board }: Subject): boolean {
  return board.fullMarks.basis === 'highest' || formula.uses.some((name) => name !== 'z' && name !== 'baseline');
}

/** Whether so many of a class are too many to be chance: a third of it, and more than one or two unless it is tiny. */
export function isMany(count: number, all: number): boolean {
  if (count >= 3) return 3 * count >= all;
  return count > 0 && (count === all || (count === 2 && all <= 3));
}
