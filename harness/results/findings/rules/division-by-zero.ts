import { casesOf, differ, namesIn } from '../cases.ts';
import { formulaAt } from '../formula-at.ts';
import type { BoardRule } from '../rule.ts';
import type { Cell, Column, Subject } from '../subject.ts';
import { onInstances, points, safeFormula } from '../wording.ts';

/** The score for a division by zero is meant for equal values, and must not make different ones equal. */
export const divisionByZero: BoardRule = (subject) => {
  const { formula } = subject.board.rules;
  if (formula === null) return [];
  const cases = casesOf(subject.columns, (column) => madeEqual(subject, column));
  if (cases.length === 0) return [];
  const [{ column, cells }] = cases;
  const last = cells[cells.length - 1];
  return [
    {
      code: 'division-by-zero',
      level: 'decide',
      ...namesIn(cases),
      facts: [formula, subject.board.tie],
      message:
        `${onInstances(cases)} the formula divides by zero, so ${last.team} gets ${points(last.score)} for ` +
        `${last.value}, though the best value is ${column.cells[0].value}.`,
      remedy: `Use a formula that divides by zero only when all values are equal: ${safeFormula(subject)}`,
    },
  ];
};

function madeEqual(subject: Subject, column: Column): Cell[] {
  const [best] = column.cells;
  const tied = column.cells.filter(({ score, number }) => score === best.score && differ(number, best.number));
  const last = tied.at(-1);
  return last && formulaAt(subject, column, last.value) === null ? tied : [];
}
