import { casesOf, namesIn } from '../cases.ts';
import type { BoardRule } from '../rule.ts';
import { onInstances, points, regrade } from '../wording.ts';

/** A valid output never earns less than a crash. */
export const belowFailure: BoardRule = (subject) => {
  const { formula } = subject.board.rules;
  if (formula === null) return [];
  const cases = casesOf(subject.columns, ({ cells }) => cells.filter(({ score }) => score < 0));
  if (cases.length === 0) return [];
  const [{ team, value, score }] = cases[0].cells;
  return [
    {
      code: 'below-failure',
      level: 'decide',
      ...namesIn(cases),
      facts: formula,
      message: `${onInstances(cases)} ${team} gets ${points(score)} for the valid value ${value}, where a crash would get 0.`,
      remedy: `Stop the formula at 0: ${regrade(subject, '--formula', `max(0, ${formula})`)}`,
    },
  ];
};
