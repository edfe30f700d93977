import { message } from '../../../messages/message.ts';
import { fullMarksOf } from '../../../scoring/full-marks.ts';
import { differ } from '../cases.ts';
import type { BoardRule } from '../rule.ts';
import { points } from '../wording.ts';

/** A bonus or a hard assignment stays within this factor of full marks. */
const PLAUSIBLE_FACTOR = 1.5;

/** Full marks are on the formula's scale, or every grade is scaled wrongly. */
export const fullMarks: BoardRule = (subject) => {
  const { board, formula } = subject;
  const top = board.standings[0]?.total ?? 0;
  const own = fullMarksOf(formula, board.rules.objective);
  const facts = [formula.text, board.fullMarks.points];
  if (board.fullMarks.basis === 'given' && own?.basis === 'best' && differ(own.points, board.fullMarks.points)) {
    const ratio = own.points / board.fullMarks.points;
    return [
      {
        code: 'full-marks',
        level: ratio < 1 || ratio >= PLAUSIBLE_FACTOR ? 'decide' : 'note',
        facts,
        message: message('finding.full-marks', {
          given: board.fullMarks.points,
          points: points(own.points),
          percent: Math.round(100 * ratio),
        }),
        remedy: (to) => message('remedy.full-marks', { step: to.set('fullMarks', own.points) }),
      },
    ];
  }
  const above = board.standings.filter(({ total }) => total > board.outOf && differ(total, board.outOf));
  if (above.length === 0) return [];
  return [
    {
      code: 'full-marks',
      level: top >= PLAUSIBLE_FACTOR * board.outOf ? 'decide' : 'note',
      teams: above.map(({ team }) => team),
      facts,
      message: message('finding.above-full-marks', {
        count: above.length,
        team: above[0].team,
        points: points(top),
        outOf: board.outOf,
      }),
      remedy: (to) =>
        message('remedy.above-full-marks', {
          step: to.set('formula', `min(${board.fullMarks.points}, ${formula.text})`),
        }),
    },
  ];
};
