import { ratioOf, ratioOfSetting } from '../support/decimal.ts';
import { compare, type Ratio, subtract, sum, toNumber, whole, ZERO } from '../support/ratio.ts';
import { mergeSorted } from './equal-values.ts';
import { isLoss } from './instance-scores.ts';
import { knownValue } from './known-value.ts';
import { type Board, columnOf, deduction, resolveRules, weighted } from './score-values.ts';

/** `grouped` are the points of those values, where groups give them. */
export type WhatIf = (
  team: string,
  values: ReadonlyArray<string | null>,
  grouped?: readonly Ratio[],
) => { scores: number[]; total: number };

interface Rival {
  readonly row: number;
  readonly value: string;
  readonly z: Ratio;
}

/**
 * What a team would score with other values, while everyone else keeps theirs. It gives what `scoreValues` would for
 * the changed table, without scoring the other teams again.
 */
export function whatIfOn(board: Board): WhatIf {
  const { rules, measured, adjustments } = board;
  const { formula } = resolveRules(rules);
  const tie = ratioOfSetting(board.tie);
  const bestFirst = (a: Ratio, b: Ratio): number => (rules.objective === 'min' ? compare(a, b) : compare(b, a));
  const columns = board.instances.map((_, at) =>
    columnOf(measured, at)
      .flatMap((value, row): Rival[] =>
        value === null || (isLoss(value, rules) && rules.floor === 'nonnegative')
          ? []
          : [{ row, value, z: ratioOf(value) }],
      )
      .sort((a, b) => bestFirst(a.z, b.z)),
  );

  const scoreOf = (row: number, at: number, value: string | null): Ratio => {
    const baselineValue = measured.baseline?.[at] ?? null;
    if (value === null || isLoss(value, rules) || adjustments?.[row]?.excluded) return ZERO;
    if (baselineValue === null && formula.uses.includes('baseline')) return ZERO;
    const z = ratioOf(value);
    const rivals = columns[at].filter((rival) => rival.row !== row);
    const ahead = countWhile(rivals, (rival) => bestFirst(rival.z, z) < 0);
    const sorted = rivals.map((rival) => rival.value).toSpliced(ahead, 0, value);
    const { values, baseline: counted } = mergeSorted(sorted, baselineValue, rules);
    return (
      formula.evaluate({
        z: ratioOf(values[ahead]),
        best: ratioOf(values[0]),
        worst: ratioOf(values[values.length - 1]),
        baseline: ratioOf(counted ?? '0'),
        known: ratioOf(knownValue(values[0], measured.known?.[at], rules)),
        rank: whole(values.indexOf(values[ahead]) + 1),
        count: whole(values.length),
      }) ?? tie
    );
  };
  return (team, values, grouped) => {
    const row = board.teams.indexOf(team);
    const scores = weighted(
      grouped && !adjustments?.[row]?.excluded ? [...grouped] : values.map((value, at) => scoreOf(row, at, value)),
      board.weights,
    );
    const earned = sum(scores);
    return {
      scores: scores.map(toNumber),
      total: toNumber(subtract(earned, deduction(earned, adjustments?.[row]?.penalty))),
    };
  };
}

/** The length of the prefix that passes a test, by bisection. */
function countWhile<T>(sorted: readonly T[], test: (item: T) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(sorted[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
