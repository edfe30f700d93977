import { ratioOf } from '../support/decimal.ts';
import { whole } from '../support/ratio.ts';
import { DEFAULT_FORMULA, type Rules } from './formula.ts';
import { instanceScores, isLoss, type ValueRange } from './instance-scores.ts';
import { fillIn, parseFormula } from './parse-formula.ts';
import { columnOf, type ValueTable } from './score-values.ts';

/** How one score came about. `filled` is the formula with its numbers; under `tie` it divides by zero. */
export type Working =
  | { readonly by: 'excluded' | 'failure' | 'loss' | 'no-baseline' }
  | { readonly by: 'formula' | 'tie'; readonly filled: string };

/** What the formula takes from the whole field on one instance. A feedback page holds this, and no other team's value. */
export interface Field {
  readonly range: ValueRange | null;
  readonly baseline: string | null;
  readonly count: number;
}

/** The field on an instance, with each team's rank in it. */
export function fieldOn(
  board: ValueTable & { readonly rules: Rules },
  instance: number,
): Field & { readonly ranks: ReadonlyArray<number | null> } {
  const baseline = board.baseline?.[instance] ?? null;
  const { ranks, range } = instanceScores(columnOf(board, instance), baseline, NO_SCORE, board.rules);
  return { range, baseline, count: ranks.filter((rank) => rank !== null).length, ranks };
}

const NO_SCORE = { text: '', uses: [], evaluate: () => null };

/** The working of a team's score on an instance, both given by their place in the table. */
export function workingOf(board: ValueTable & { readonly rules: Rules }, team: number, instance: number): Working {
  if (board.adjustments?.[team]?.excluded) return { by: 'excluded' };
  const field = fieldOn(board, instance);
  return workingIn(field, board.values[team][instance], field.ranks[team], board.rules);
}

/** The working for a value `z` of this rank. */
export function workingIn(
  { range, baseline, count }: Field,
  z: string | null,
  rank: number | null,
  rules: Rules,
): Working {
  if (z !== null && isLoss(z, rules)) return { by: 'loss' };
  if (z === null) return { by: 'failure' };
  if (range === null || rank === null) return { by: 'excluded' };
  const formula = parseFormula(rules.formula ?? DEFAULT_FORMULA);
  if (baseline === null && formula.uses.includes('baseline')) return { by: 'no-baseline' };
  const score = formula.evaluate({
    z: ratioOf(z),
    best: ratioOf(range.best),
    worst: ratioOf(range.worst),
    baseline: ratioOf(baseline ?? '0'),
    rank: whole(rank),
    count: whole(count),
  });
  const filled = fillIn(formula.text, { z, ...range, baseline, rank: String(rank), count: String(count) });
  return { by: score === null ? 'tie' : 'formula', filled };
}
