import type { Verdict } from '../messages/verdict.ts';
import type { Calculation } from '../scoring/calculation.ts';
import type { Rules } from '../scoring/formula.ts';
import { describeFullMarks } from '../scoring/full-marks.ts';
import type { Board } from '../scoring/score-values.ts';
import { showDecimal } from '../support/decimal.ts';

const COURSE_FORMULA = '1.5 + 1.5 × (z − z0) / (z1 − z0)';

interface ScoredValue {
  /** Null where there is no result. */
  readonly verdict: Verdict | null;
  readonly value: string | null;
  /** With its weight. */
  readonly score: number;
  readonly weight?: number | undefined;
}

/** What the formula calls the best and the worst value. The default one keeps the course's own names. */
export function endNames({ formula }: Rules): { readonly best: string; readonly worst: string } {
  return formula === null ? { best: 'z1', worst: 'z0' } : { best: 'best', worst: 'worst' };
}

/** One run's score with its numbers filled in, or the rule that settles it without the formula. */
export function arithmeticOf(
  { verdict, value, score, weight = 1 }: ScoredValue,
  calculation: Calculation,
  { formula }: Rules,
): string {
  if (verdict === null) return 'there is no result, so it counts 0';
  if (verdict === 'judge-error') return 'the judge failed, so this run is still to be judged and counts 0 for now';
  if (verdict === 'skipped') return 'the run was left out, so the score is 0';
  const z = showDecimal(value ?? '');
  switch (calculation.by) {
    case 'excluded':
      return 'the team is disqualified, so the score is 0';
    case 'groups':
      return `${value === null ? 'the run failed' : `z = ${z}`}; its share of its group's points is ${score.toFixed(6)}`;
    case 'failure':
      return 'the run failed, so the score is 0';
    case 'loss':
      return `z = ${z} is a loss, so the score is 0`;
    case 'no-baseline':
      return `z = ${z}, but the baseline has no value here, so every team counts 0 for now`;
    case 'tie':
      return `${formula === null ? `z = z0 = z1 = ${z}` : `${calculation.filled} divides by zero`}, so the tie rule${weight === 1 ? '' : `, at a weight of ${weight},`} gives ${score}`;
    case 'formula': {
      const filled =
        formula === null ? calculation.filled.replace('*', '×').replaceAll(' - ', ' − ') : calculation.filled;
      return `${weight === 1 ? filled : `weight ${weight} × (${filled})`} = ${score.toFixed(6)}`;
    }
  }
}

/** The rulings in force, as one sentence each. */
export function describeRules({ rules, tie, fullMarks }: Board, valueName: string): string[] {
  if (fullMarks.basis === 'groups') return [describeFullMarks(fullMarks)];
  const { formula, floor, objective, lossScoresZero } = rules;
  const [worst, best] = objective === 'max' ? ['lowest', 'highest'] : ['highest', 'lowest'];
  const loss = `a loss ${floor === 'feasible' ? 'can' : 'cannot'} set ${endNames(rules).worst} (--floor ${floor})`;
  const failure = lossScoresZero ? `A failed run or a loss scores 0; ${loss}.` : 'A failed run scores 0.';
  if (formula === null) {
    return [
      `An instance scores ${COURSE_FORMULA}, where z is the team's ${valueName} and z0 and z1 are the ${worst} and ${best} of all teams.`,
      failure,
      `Where z1 = z0 the score is ${tie} (--tie ${tie}).`,
    ];
  }
  return [
    `An instance scores ${formula}, where z is the team's ${valueName} and the ${best} is best.`,
    describeFullMarks(fullMarks),
    failure,
    `Where the formula divides by zero the score is ${tie} (--tie ${tie}).`,
  ];
}
