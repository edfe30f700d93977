import { isLoss } from '../../../scoring/instance-scores.ts';
import { casesOf, differ, namesIn } from '../cases.ts';
import type { BoardRule } from '../rule.ts';
import type { Cell } from '../subject.ts';
import { onInstances, points, safeFormula } from '../wording.ts';

/** A better value never earns less. It does when the formula is written for the other direction, or changes sign. */
export const worseEarnsMore: BoardRule = (subject) => {
  const { rules } = subject.board;
  if (rules.formula === null) return [];
  const cases = casesOf(subject.columns, ({ cells }) => inverted(cells.filter(({ value }) => !isLoss(value, rules))));
  if (cases.length === 0) return [];
  const [better, worse] = cases[0].cells;
  return [
    {
      code: 'worse-earns-more',
      level: 'decide',
      ...namesIn(cases),
      facts: [rules.formula, rules.objective, rules.tie],
      message:
        `${onInstances(cases)} the formula gives a worse value more points than a better one: ${worse.team} gets ` +
        `${points(worse.score)} for ${worse.value}, and ${better.team} ${points(better.score)} for ${better.value}.`,
      remedy: `Check that the objective is ${rules.objective}, and fix the formula. A safe one: ${safeFormula(subject)}`,
    },
  ];
};

/** Each value that earns more than a better one, after that better one. */
function inverted(cells: readonly Cell[]): Cell[] {
  const found: Cell[] = [];
  let [least] = cells;
  for (const cell of cells) {
    if (cell.score < least.score) least = cell;
    else if (differ(cell.score, least.score) && cell.number !== least.number) found.push(least, cell);
  }
  return found;
}
