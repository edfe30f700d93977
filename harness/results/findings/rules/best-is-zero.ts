import { message } from '../../../messages/message.ts';
import { casesOf, namesIn } from '../cases.ts';
import type { BoardRule } from '../rule.ts';
import { onInstances } from '../wording.ts';

/** A ratio to a best value of 0 is 0 for everyone else, however near they come. */
export const bestIsZero: BoardRule = (subject) => {
  const { formula, board, columns } = subject;
  if (board.rules.objective !== 'min' || !formula.uses.includes('best')) return [];
  const cases = casesOf(columns, ({ cells }) => {
    const others = cells[0]?.number === 0 ? cells.filter(({ number }) => number !== 0) : [];
    return others.every(({ score }) => score === 0) && !formula.uses.includes('worst') ? others : [];
  }).filter(({ column }) => !formula.uses.includes('baseline') || board.baseline?.[column.at] === '0');
  if (cases.length === 0) return [];
  const [{ column, cells }] = cases;
  const { teams, instances } = namesIn(cases);
  return [
    {
      code: 'best-is-zero',
      level: 'decide',
      teams,
      instances,
      causes: ['rejection-as-value', 'silence-accepted', 'junk-accepted'],
      facts: [formula.text, instances],
      message: message('finding.best-is-zero', {
        on: onInstances(cases),
        leader: column.cells[0].team,
        value: cells[0].value,
        team: cells[0].team,
      }),
      remedy: (to) => message('remedy.best-is-zero', { step: to.useSafeFormula() }),
    },
  ];
};
