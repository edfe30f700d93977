import { exceptionLine } from '../../../course/exceptions.ts';
import { scaledToCourse } from '../../../scoring/scaling.ts';
import { isCountedByFavour } from '../favours.ts';
import type { Doubt, Rule } from '../rule.ts';
import { points, withConfigLine } from '../wording.ts';

/** A penalty takes what staff meant it to. Points come off the raw total, which may be on another scale than grades. */
export const penaltySize: Rule = (subject) => {
  const { board, state } = subject;
  return state.teams.flatMap((player, row): Doubt[] => {
    const { penalty, late, deadline, disqualified } = player.exception ?? {};
    const taken = board.deducted[row];
    if (penalty === undefined || disqualified || taken === 0) return [];
    const { name } = player;
    const amount = String(penalty).endsWith('%') ? undefined : Number.parseFloat(String(penalty));
    const doubt = (message: string, remedy: string): Doubt[] => [
      { code: 'penalty', level: 'decide', teams: [name], facts: [name, player.exception], message, remedy },
    ];
    const asShare = (percent: number): string =>
      `If a share is meant, ${withConfigLine(subject, exceptionLine(name, 'penalty', `${percent}%`))}`;
    if ((late ?? deadline) && !isCountedByFavour(subject, player) && player.submission?.source !== 'named') {
      return doubt(
        `${name} may hand in late for a penalty, which took ${points(taken)}, but its counted upload came on time.`,
        'If the penalty was for lateness, take it out of the exception.',
      );
    }
    if (amount === undefined) return [];
    const { programPoints } = state.settings;
    const ofGrade = scaledToCourse(amount, board.outOf, programPoints);
    if (amount < 1 && ofGrade < 1)
      return doubt(
        `The penalty of ${name} is ${points(amount)}, not a share of its total.`,
        asShare(Math.round(100 * amount)),
      );
    if (amount < board.outOf && ofGrade < 2 * amount) return [];
    return doubt(
      `The penalty of ${name}, ${points(amount)}, comes off a total that is out of ${board.outOf}. So it takes ` +
        `${points(scaledToCourse(taken, board.outOf, programPoints))} of the ${programPoints} in the gradebook.`,
      asShare(Math.min(100, amount)),
    );
  });
};
