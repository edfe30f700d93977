import { message } from '../../../messages/message.ts';
import { isLoss } from '../../../scoring/instance-scores.ts';
import { casesOf, differ, namesIn } from '../cases.ts';
import type { BoardRule } from '../rule.ts';
import type { Cell } from '../subject.ts';
import { earns, onInstances } from '../wording.ts';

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
      message: message('finding.worse-earns-more', {
        on: onInstances(cases),
        worse: earns(worse),
        better: earns(better),
      }),
      remedy: (to) => message('remedy.worse-earns-more', { objective: rules.objective, step: to.useSafeFormula() }),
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
