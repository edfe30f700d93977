import { reasonOf } from '../../../messages/explained.ts';
import { message } from '../../../messages/message.ts';
import type { Doubt, Rule } from '../rule.ts';
import { quoted } from '../wording.ts';

/** A failure that has to do with characters. Most converted sources only have comments in another script. */
const ABOUT_CHARACTERS = /[^\0-\x7f‘’…]|stray|unicode|codec|encoding|unmappable|missing terminating|unterminated/i;

/** No zero comes from reading a source in the wrong code page. */
export const guessedEncoding: Rule = (subject) =>
  subject.entrants.flatMap(({ name, submission, failures, failsAll }): Doubt[] => {
    const [guess] = submission.program?.guesses?.encodings ?? [];
    if (!failsAll || guess === undefined || !ABOUT_CHARACTERS.test(failures[0].result.detail)) return [];
    return [
      {
        code: 'guessed-encoding',
        level: 'decide',
        teams: [name],
        message: message('finding.guessed-encoding', {
          team: name,
          file: guess.path,
          encoding: guess.encoding,
          reason: quoted(reasonOf(failures[0].result)),
        }),
        remedy: (to) => message('remedy.guessed-encoding', { step: to.replaceProgram(name) }),
      },
    ];
  });
