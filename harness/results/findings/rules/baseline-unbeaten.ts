import { message } from '../../../messages/message.ts';
import { casesOf, differ, namesIn } from '../cases.ts';
import { formulaAt } from '../formula-at.ts';
import type { BoardRule } from '../rule.ts';
import type { Cell, Column, Subject } from '../subject.ts';
import { earns, onInstances } from '../wording.ts';

/** Losing to the baseline never earns more than matching it. It does when `baseline - best` changes sign. */
export const baselineUnbeaten: BoardRule = (subject) => {
  const { formula, board } = subject;
  if (!formula.uses.includes('baseline')) return [];
  const cases = casesOf(subject.columns, (column) => paidForLosing(subject, column));
  if (cases.length === 0) return [];
  const [{ column, cells }] = cases;
  const beats = `z ${board.rules.objective === 'min' ? '<' : '>'} baseline`;
  return [
    {
      code: 'baseline-unbeaten',
      level: 'decide',
      ...namesIn(cases),
      facts: formula.text,
      message: message('finding.baseline-unbeaten', {
        on: onInstances(cases),
        earns: earns(cells[0]),
        baseline: String(board.baseline?.[column.at]),
      }),
      remedy: (to) =>
        message('remedy.baseline-unbeaten', { step: to.set('formula', `${beats} ? ${formula.text} : 0`) }),
    },
  ];
};

function paidForLosing(subject: Subject, column: Column): Cell[] {
  const baseline = subject.board.baseline?.[column.at];
  if (baseline == null) return [];
  const sign = subject.board.rules.objective === 'min' ? -1 : 1;
  const losers = column.cells.filter(({ number, score }) => score > 0 && sign * number < sign * Number(baseline));
  if (losers.length === 0) return [];
  const matching = formulaAt(subject, column, baseline);
  const isOverpaid = ({ value }: Cell): boolean => {
    const own = formulaAt(subject, column, value);
    // A division by zero gives full marks.
    return own === null || (matching !== null && own > matching && differ(own, matching));
  };
  return [losers[0], losers[losers.length - 1]].some(isOverpaid) ? losers : [];
}
