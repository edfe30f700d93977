import { message } from '../../../messages/message.ts';
import { isLoss } from '../../../scoring/instance-scores.ts';
import { distinctValues } from '../cases.ts';
import type { BoardRule } from '../rule.ts';
import { points } from '../wording.ts';

/** The formula tells the teams apart. It fails to when it is written for values of another size. */
export const flatPoints: BoardRule = (subject) => {
  const { formula, tie } = subject.board.rules;
  const columns = subject.columns.filter(({ cells }) => cells.length > 0);
  if (columns.length === 0) return [];
  const { score } = columns[0].cells[0];
  if (!columns.every(({ cells }) => cells.every((cell) => cell.score === score))) return [];
  // Under the default formula, only a tie is the rules' doing: a loss earns 0 by itself.
  if (formula === null && (tie !== 0 || score !== 0 || isLoss(columns[0].cells[0].value, subject.board.rules)))
    return [];
  if (score !== 0 && columns.every(({ cells }) => distinctValues(cells).length < 3)) return [];
  return [
    {
      code: 'flat-points',
      // A course may give full marks to all who pass a threshold.
      level: score <= 0 ? 'decide' : 'note',
      facts: [formula, tie],
      message: message('finding.flat-points', { points: points(score) }),
      remedy: (to) =>
        formula === null
          ? message('remedy.flat-points.tie', { step: to.set('tie', subject.board.fullMarks.points) })
          : message('remedy.flat-points', { step: to.useSafeFormula() }),
    },
  ];
};
