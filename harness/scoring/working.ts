import { DEFAULT_FORMULA } from './formula.ts';
import { instanceScores, isLoss } from './instance-scores.ts';
import { fillIn, parseFormula } from './parse-formula.ts';
import { columnOf, type Rules, type ValueTable } from './score-values.ts';

/** How one score came about. `filled` is the formula with its numbers; under `tie` it divides by zero. */
export type Working =
  | { readonly by: 'excluded' | 'failure' | 'loss' | 'no-baseline' }
  | { readonly by: 'formula' | 'tie'; readonly filled: string };

/** The working of a team's score on an instance, both given by their place in the table. */
export function workingOf(board: ValueTable & { readonly rules: Rules }, team: number, instance: number): Working {
  const { rules } = board;
  const z = board.values[team][instance];
  if (board.adjustments?.[team]?.excluded) return { by: 'excluded' };
  if (z === null) return { by: 'failure' };
  if (isLoss(z, rules)) return { by: 'loss' };
  const formula = parseFormula(rules.formula ?? DEFAULT_FORMULA);
  const baseline = board.baseline?.[instance] ?? null;
  const { scores, ranks, range, provisional } = instanceScores(columnOf(board, instance), baseline, formula, rules);
  if (provisional) return { by: 'no-baseline' };
  const count = ranks.filter((rank) => rank !== null).length;
  const filled = fillIn(formula.text, { z, ...range, baseline, rank: String(ranks[team]), count: String(count) });
  return { by: scores[team] === null ? 'tie' : 'formula', filled };
}
