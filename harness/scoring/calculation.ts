import { ratioOf } from '../support/decimal.ts';
import { whole } from '../support/ratio.ts';
import { DEFAULT_FORMULA, type Rules } from './formula.ts';
import { instanceScores, isLoss, type ValueRange } from './instance-scores.ts';
import { knownValue } from './known-value.ts';
import { fillIn, parseFormula } from './parse-formula.ts';
import { columnOf, type ValueTable } from './score-values.ts';

/** How one score came about. `filled` is the formula with its numbers; under `tie` it divides by zero. */
export type Calculation =
  | { readonly by: 'excluded' | 'failure' | 'loss' | 'no-baseline' | 'groups' }
  | { readonly by: 'formula' | 'tie'; readonly filled: string };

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
  const score = formula.evaluate({
    z: ratioOf(z),
    best: ratioOf(range.best),
    worst: ratioOf(range.worst),
    baseline: ratioOf(baseline ?? '0'),
    known: ratioOf(known),
    rank: whole(rank),
    count: whole(count),
  });
  const filled = fillIn(formula.text, { z, ...range, baseline, known, rank: String(rank), count: String(count) });
  return { by: score === null ? 'tie' : 'formula', filled };
}
