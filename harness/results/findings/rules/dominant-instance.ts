import { message } from '../../../messages/message.ts';
import { sum } from '../../../support/sum.ts';
import type { BoardRule } from '../rule.ts';

const MOST_SHARE = 0.9;
const LEAST_INSTANCES = 3;

/** No one instance decides the grades. It does when values of very different sizes are added up as points. */
export const dominantInstance: BoardRule = (subject) => {
  const { board, columns } = subject;
  if (board.fullMarks.basis !== 'highest' || columns.length < LEAST_INSTANCES) return [];
  const tops = columns.map(({ cells }) => Math.max(0, cells[0]?.score ?? 0));
  const most = tops.reduce((a, b) => Math.max(a, b));
  if (tops.includes(0) || most < MOST_SHARE * sum(tops)) return [];
  const { name } = columns[tops.indexOf(most)];
  const percent = Math.floor((100 * most) / sum(tops));
  return [
    {
      code: 'dominant-instance',
      level: 'decide',
      instances: [name],
      facts: [name, board.rules.formula],
      causes: ['outlying-best', 'rejection-as-value'],
      message: message('finding.dominant-instance', { instance: name, percent, others: columns.length - 1 }),
      remedy: (to) => message('remedy.dominant-instance', { step: to.useSafeFormula() }),
    },
  ];
};
