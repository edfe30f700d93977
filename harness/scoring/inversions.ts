import { someNames } from '../support/plural.ts';
import { type Board, columnOf } from './score-values.ts';

/**
 * Warns where the formula gives the best value fewer points than a worse one. It does so when it is written for the
 * other direction, and when it divides by `baseline - best` and no team reaches the baseline.
 */
export function inversionWarnings(board: Board): string[] {
  if (board.rules.formula === null) return [];
  const inverted = board.instances.filter((_, at) => {
    const values = columnOf(board, at);
    const leader = values.findIndex((value) => value !== null && value === board.ranges[at]?.best);
    return values.some(
      (value, team) => value !== null && leader >= 0 && board.scores[team][at] > board.scores[leader][at],
    );
  });
  if (inverted.length === 0) return [];
  return [`Check the formula: on ${someNames(inverted)} it gives a worse value more points than the best one.`];
}
