import { fullMarksOf } from '../../../scoring/full-marks.ts';
import { plural } from '../../../support/plural.ts';
import { differ } from '../cases.ts';
import type { BoardRule } from '../rule.ts';
import { points, regrade } from '../wording.ts';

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
        message:
          `Full marks on an instance are set to ${board.fullMarks.points}, but the formula gives the best team ` +
          `${points(own.points)}. So the best possible grade is ${Math.round(100 * ratio)}% of the program's points.`,
        remedy: regrade(subject, '--full-marks', String(own.points)),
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
      message: `${plural(above.length, 'team is', 'teams are')} above full marks: ${above[0].team} has ${points(top)} out of ${board.outOf}.`,
      remedy: `If no bonus is meant, give --full-marks, or cap the formula: ${regrade(subject, '--formula', `min(${board.fullMarks.points}, ${formula.text})`)}`,
    },
  ];
};
