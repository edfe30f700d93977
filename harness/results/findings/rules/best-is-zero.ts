import { casesOf, namesIn } from '../cases.ts';
import type { BoardRule } from '../rule.ts';
import { onInstances, safeFormula } from '../wording.ts';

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
      message:
        `${onInstances(cases)} the best value is 0, by ${column.cells[0].team}, so the formula gives every other ` +
        `valid value 0 points, even the ${cells[0].value} of ${cells[0].team}.`,
      remedy: `If 0 is a real value, use a formula that is no ratio to it: ${safeFormula(subject)}`,
    },
  ];
};
