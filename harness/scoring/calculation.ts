import { ratioOf } from '../support/decimal.ts';
import { whole } from '../support/ratio.ts';
import { branchTaken, type Condition } from './branches.ts';
import { DEFAULT_FORMULA, type Rules } from './formula.ts';
import { instanceScores, isLoss, type ValueRange } from './instance-scores.ts';
import { bestValue, knownValue } from './known-value.ts';
import { fillIn, parseFormula } from './parse-formula.ts';
import { columnOf, type ValueTable } from './score-values.ts';

/** How one score came about. */
export type Calculation =
  { readonly by: 'excluded' | 'failure' | 'loss' | 'no-baseline' | 'groups' } | FormulaCalculation;

export interface FormulaCalculation {
  /** Under `tie` the formula divides by zero. */
  readonly by: 'formula' | 'tie';
  /** The formula's conditions, and the branch that they led to, each with its numbers. */
  readonly conditions: readonly Condition[];
  readonly filled: string;
  /** The baseline's value, if the formula uses it and this value is no better. */
  readonly unbeaten?: string | undefined;
}

/** What the formula needs to know of all teams on one instance. A feedback page holds this and no other team's value. */
export interface InstanceSummary {
  readonly range: ValueRange | null;
  readonly baseline: string | null;
  /** The best value that is known apart from the teams'. */
  readonly known?: string | null;
  readonly count: number;
}

/** An instance's summary, with each team's rank on it. */
export function summarizeInstance(
  board: ValueTable & { readonly rules: Rules },
  instance: number,
): InstanceSummary & { readonly ranks: ReadonlyArray<number | null> } {
  const baseline = board.baseline?.[instance] ?? null;
  const { ranks, range } = instanceScores(columnOf(board, instance), baseline, NO_SCORE, board.rules);
  return {
    range,
    baseline,
    known: board.known?.[instance],
    count: ranks.filter((rank) => rank !== null).length,
    ranks,
  };
}

const NO_SCORE = { text: '', uses: [], evaluate: () => null };

/** How a team's score on an instance was calculated. Both are given by index. */
export function calculationOf(
  board: ValueTable & { readonly rules: Rules },
  team: number,
  instance: number,
): Calculation {
  if (board.adjustments?.[team]?.excluded) return { by: 'excluded' };
  if (board.grouped) return { by: 'groups' };
  const summary = summarizeInstance(board, instance);
  return calculationFrom(summary, board.values[team][instance], summary.ranks[team], board.rules);
}

/** The calculation for a value `z` of this rank. */
export function calculationFrom(
  { range, baseline, known: elsewhere, count }: InstanceSummary,
  z: string | null,
  rank: number | null,
  rules: Rules,
): Calculation {
  if (z !== null && isLoss(z, rules)) return { by: 'loss' };
  if (z === null) return { by: 'failure' };
  if (range === null || rank === null) return { by: 'excluded' };
  const formula = parseFormula(rules.formula ?? DEFAULT_FORMULA);
  if (baseline === null && formula.uses.includes('baseline')) return { by: 'no-baseline' };
  const known = knownValue(range.best, elsewhere, rules);
  const values = {
    z: ratioOf(z),
    best: ratioOf(range.best),
    worst: ratioOf(range.worst),
    baseline: ratioOf(baseline ?? '0'),
    known: ratioOf(known),
    rank: whole(rank),
    count: whole(count),
  };
  const fill = (text: string): string =>
    fillIn(text, { z, ...range, baseline, known, rank: String(rank), count: String(count) });
  const branch = branchTaken(formula.text, values);
  // Of equal values, the first is the best.
  const isUnbeaten = formula.uses.includes('baseline') && bestValue([baseline, z], rules) === baseline;
  return {
    by: formula.evaluate(values) === null ? 'tie' : 'formula',
    conditions: branch.conditions.map(({ test, holds }) => ({ test: fill(test), holds })),
    filled: fill(branch.formula),
    unbeaten: (isUnbeaten && baseline) || undefined,
  };
}
