import { message } from '../../../messages/message.ts';
import { casesOf, differ, namesIn } from '../cases.ts';
import { formulaAt } from '../formula-at.ts';
import type { BoardRule } from '../rule.ts';
import type { Cell, Column, Subject } from '../subject.ts';
import { earns, onInstances } from '../wording.ts';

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
      message: message('finding.division-by-zero', {
        on: onInstances(cases),
        earns: earns(last),
        best: column.cells[0].value,
      }),
      remedy: (to) => message('remedy.division-by-zero', { step: to.useSafeFormula() }),
    },
  ];
};

function madeEqual(subject: Subject, column: Column): Cell[] {
  const [best] = column.cells;
  const tied = column.cells.filter(({ score, number }) => score === best.score && differ(number, best.number));
  const last = tied.at(-1);
  return last && formulaAt(subject, column, last.value) === null ? tied : [];
}
