import { type Message, message } from '../../../messages/message.ts';
import { firstNames } from '../../../messages/names.ts';
import type { Doubt, Rule } from '../rule.ts';
import type { Entrant } from '../subject.ts';

/** No grade rests on our guess at which of a team's files is its program. */
export const guessedMain: Rule = (subject) =>
  subject.entrants.flatMap((entrant): Doubt[] => {
    const { name, submission } = entrant;
    const { mains = [], main } = submission.program?.guesses ?? {};
    const told = mains.length > 1 ? describe(entrant) : undefined;
    if (told === undefined) return [];
    const choice = main === mains[0] ? mains[1] : (main ?? mains[0]);
    return [
      {
        code: 'guessed-main',
        level: 'decide',
        teams: [name],
        message: told,
        remedy: (to) => message('remedy.guessed-main', { step: to.setException(name, 'main', choice) }),
      },
    ];
  });

function describe({ name: team, submission, failsAll, player }: Entrant): Message | undefined {
  const { mains = [], main = null, missingMain, failed = [] } = submission.program?.guesses ?? {};
  const others = firstNames(mains.filter((path) => path !== main));
  if (player.exception?.main !== undefined && missingMain === undefined) return undefined;
  if (main === null) return message('finding.guessed-main.tie', { team, others });
  if (main !== mains[0]) return message('finding.guessed-main.second', { team, main, first: mains[0] });
  // Where every candidate was tried and failed, the zero is the team's own.
  if (!failsAll || mains.every((path) => failed.includes(path))) return undefined;
  return message('finding.guessed-main.fails', { team, main, others });
}
