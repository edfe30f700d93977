import type { Verdict } from '../problems/verdict.ts';
import type { ProfitRange, ScoringRules } from '../scoring/formula.ts';
import { grouped } from '../support/numbers.ts';

const FORMULA = '1.5 + 1.5 × (z − z0) / (z1 − z0)';

interface Outcome {
  /** Null where there is no result. */
  readonly verdict: Verdict | null;
  readonly profit: number | null;
  readonly score: number;
}

/** One run's score with its numbers filled in, or the rule that settles it without the formula. */
export function arithmeticOf({ verdict, profit, score }: Outcome, range: ProfitRange | null): string {
  if (verdict === null) return 'there is no result, so it counts 0';
  if (verdict === 'judge-error') return 'the judge failed, so this run is still owed and counts 0 for now';
  if (profit === null) return 'the run failed, so the score is 0';
  if (profit < 0 || range === null) return `z = ${grouped(profit)} is a loss, so the score is 0`;
  const { z0, z1 } = range;
  if (z0 === z1) return `z = z0 = z1 = ${grouped(profit)}, so the tie rule gives ${score}`;
  const floor = z0 < 0 ? `(${grouped(z0)})` : grouped(z0);
  return `1.5 + 1.5 × (${grouped(profit)} − ${floor}) / (${grouped(z1)} − ${floor}) = ${score.toFixed(6)}`;
}

/** The rulings in force, as one sentence each. */
export function describeRules({ floor, tie }: ScoringRules): string[] {
  return [
    `An instance scores ${FORMULA}, where z is the team's profit and z0 and z1 are the lowest and highest of all teams.`,
    `A failed run or a loss scores 0; a loss ${floor === 'feasible' ? 'can' : 'cannot'} set z0 (--floor ${floor}).`,
    `Where z1 = z0 the score is ${tie} (--tie ${tie}).`,
  ];
}
