import { message } from '../../../messages/message.ts';
import { differ, distinctValues } from '../cases.ts';
import type { Rule } from '../rule.ts';

const LEAST_TEAMS = 4;

/**
 * A class beats a simple baseline, and its good programs end up close together. If the baseline is far ahead and the
 * teams crowd at the bottom, the ranking is upside down.
 */
export const baselineWins: Rule = (subject) => {
  const { board, state } = subject;
  const sign = board.rules.objective === 'min' ? -1 : 1;
  const columns = subject.columns.filter(({ at, cells }) => {
    return cells.length >= LEAST_TEAMS && board.baseline?.[at] != null && distinctValues(cells).length > 1;
  });
  const isUpsideDown = columns.every(({ at, cells }) => {
    const baseline = sign * Number(board.baseline?.[at]);
    const [best, middle, worst] = [0, cells.length >> 1, cells.length - 1].map((place) => sign * cells[place].number);
    const isAhead = baseline > best || !differ(baseline, best);
    return isAhead && middle - worst < baseline - middle;
  });
  const isFarAhead = columns.some(({ at, cells: [best] }) => differ(Number(board.baseline?.[at]), best.number));
  if (columns.length === 0 || !isUpsideDown || !isFarAhead) return [];
  const other = board.rules.objective === 'max' ? 'min' : 'max';
  return [
    {
      code: 'baseline-wins',
      level: state.settings.problem.files.length > 0 ? 'decide' : 'note',
      facts: [board.rules.objective, state.baseline?.submission?.program?.key],
      message: message('finding.baseline-wins'),
      remedy: (to) => message('remedy.other-objective', { objective: other, step: to.reload('problem') }),
    },
  ];
};
