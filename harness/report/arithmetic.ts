import { type Message, message, type Text } from '../messages/message.ts';
import type { ShownVerdict } from '../messages/shown-verdict.ts';
import { valueNameText } from '../messages/value-name.ts';
import type { Calculation, FormulaCalculation } from '../scoring/calculation.ts';
import type { Rules } from '../scoring/formula.ts';
import { fullMarksMessage } from '../scoring/full-marks.ts';
import type { Board } from '../scoring/score-values.ts';
import { showDecimal } from '../support/decimal.ts';

const COURSE_FORMULA = '1.5 + 1.5 × (z − z0) / (z1 − z0)';

interface ScoredValue {
  /** Null where there is no result. */
  readonly verdict: ShownVerdict | null;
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
): Text {
  if (verdict === null) return message('arithmetic.no-result');
  if (verdict === 'judge-error') return message('arithmetic.judge-error');
  if (verdict === 'skipped') return message('arithmetic.skipped');
  const z = showDecimal(value ?? '');
  switch (calculation.by) {
    case 'excluded':
      return message('arithmetic.excluded');
    case 'groups':
      return message('arithmetic.group-share', { z: value === null ? null : z, score: score.toFixed(6) });
    case 'failure':
      return message('arithmetic.failure');
    case 'loss':
      return message('arithmetic.loss', { z });
    case 'no-baseline':
      return message('arithmetic.no-baseline', { z });
    case 'tie':
    case 'formula': {
      const { conditions, unbeaten } = calculation;
      const branch = branchWorking(calculation, { z, score, weight }, formula === null);
      const working =
        conditions.length === 0
          ? branch
          : message('arithmetic.branch', {
              conditions: conditions.map((condition) => message('arithmetic.condition', condition)),
              working: branch,
            });
      return unbeaten ? message('arithmetic.not-beaten', { z, baseline: showDecimal(unbeaten), working }) : working;
    }
  }
}

function branchWorking(
  { by, filled, conditions }: FormulaCalculation,
  { z, score, weight }: { readonly z: string; readonly score: number; readonly weight: number },
  isDefault: boolean,
): Text {
  if (by === 'tie') {
    const cause = isDefault ? `z = z0 = z1 = ${z}` : message('arithmetic.divides-by-zero', { formula: filled });
    return message('arithmetic.tie', { cause, weight, score });
  }
  if (conditions.length > 0 && Number(filled) === score) return message('arithmetic.constant', { score: filled });
  const shown = isDefault ? filled.replace('*', '×').replaceAll(' - ', ' − ') : filled;
  return weight === 1
    ? `${shown} = ${score.toFixed(6)}`
    : message('arithmetic.weighted', { weight, formula: shown, score: score.toFixed(6) });
}

/** The rulings in force, as one sentence each. */
export function describeRules({ rules, tie, fullMarks }: Board, valueName: string): Message[] {
  if (fullMarks.basis === 'groups') return [fullMarksMessage(fullMarks)];
  const { formula, floor, objective, lossScoresZero } = rules;
  const value = valueNameText(valueName);
  const failure = lossScoresZero
    ? message('rules.failure-or-loss', { worst: endNames(rules).worst, floor })
    : message('rules.failure');
  if (formula === null) {
    return [
      message('rules.default-formula', { formula: COURSE_FORMULA, value, objective }),
      failure,
      message('rules.default-tie', { tie }),
    ];
  }
  return [
    message('rules.formula', { formula, value, objective }),
    fullMarksMessage(fullMarks),
    failure,
    message('rules.tie', { tie }),
  ];
}
