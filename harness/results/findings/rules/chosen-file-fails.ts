import { message } from '../../../messages/message.ts';
import type { Doubt, Rule } from '../rule.ts';

/** A main file or an upload that staff chose works. */
export const chosenFileFails: Rule = ({ entrants }) =>
  entrants.flatMap(({ name, player: { exception }, failsAll }): Doubt[] => {
    const chosen = exception?.main ?? exception?.upload;
    if (!failsAll || chosen === undefined) return [];
    return [
      {
        code: 'chosen-file-fails',
        level: 'decide',
        teams: [name],
        message: message('finding.chosen-file-fails', { team: name, file: chosen }),
        remedy: (to) =>
          message('remedy.chosen-file-fails', { step: to.changeException(name, exception?.main ? 'main' : 'upload') }),
      },
    ];
  });
