import { type Message, message } from '../../../messages/message.ts';
import { scaledToCourse } from '../../../scoring/scaling.ts';
import { isCountedByFavour } from '../favours.ts';
import type { Doubt, Remedy, Rule } from '../rule.ts';
import { points, sentences } from '../wording.ts';

/** A penalty takes what staff meant it to. Points come off the raw total, which may be on another scale than grades. */
export const penaltySize: Rule = (subject) => {
  const { board, state } = subject;
  return state.teams.flatMap((player, row): Doubt[] => {
    const { penalty, late, deadline, disqualified } = player.exception ?? {};
    const taken = board.deducted[row];
    if (penalty === undefined || disqualified || taken === 0) return [];
    const { name } = player;
    const amount = String(penalty).endsWith('%') ? undefined : Number.parseFloat(String(penalty));
    const doubt = (text: Message, remedy: Remedy): Doubt[] => [
      { code: 'penalty', level: 'decide', teams: [name], facts: [name, player.exception], message: text, remedy },
    ];
    const asShare =
      (percent: number): Remedy =>
      (to) =>
        message('remedy.penalty.share', { step: to.setException(name, 'penalty', `${percent}%`) });
    if ((late ?? deadline) && !isCountedByFavour(subject, player) && player.submission?.source !== 'named') {
      return doubt(message('finding.penalty.on-time', { team: name, points: points(taken) }), (to) =>
        message('remedy.penalty.on-time', { step: to.changeException(name, 'penalty') }),
      );
    }
    if (amount === undefined) return [];
    const { programPoints } = state.settings;
    const ofGrade = scaledToCourse(amount, board.outOf, programPoints);
    const percent = amount < 1 ? Math.round(100 * amount) : Math.min(100, amount);
    const given = { team: name, points: points(amount) };
    if (amount < 1 && ofGrade < 1) return doubt(message('finding.penalty.tiny', given), asShare(percent));
    if (amount < board.outOf && ofGrade < 2 * amount) return [];
    const lost = points(scaledToCourse(taken, board.outOf, programPoints));
    return doubt(
      sentences(
        message('finding.penalty.scale', { ...given, outOf: board.outOf }),
        message('finding.penalty.effect', { points: lost, outOf: programPoints }),
      ),
      asShare(percent),
    );
  });
};
