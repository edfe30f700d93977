import { message } from '../../../messages/message.ts';
import { casesOf, namesIn } from '../cases.ts';
import type { BoardRule } from '../rule.ts';
import { onInstances, points } from '../wording.ts';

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
      message: message('finding.below-failure', { on: onInstances(cases), team, points: points(score), value }),
      remedy: (to) => message('remedy.below-failure', { step: to.set('formula', `max(0, ${formula})`) }),
    },
  ];
};
