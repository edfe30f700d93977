import { exceptionLine } from '../../../course/exceptions.ts';
import { TIE } from '../../../programs/prepare/prepare-program.ts';
import type { Doubt, Rule } from '../rule.ts';
import { withConfigLine } from '../wording.ts';

/** No zero comes from our not knowing which file is the program. */
export const guessedMain: Rule = (subject) =>
  subject.entrants.flatMap(({ name, submission }): Doubt[] => {
    const rejection = submission.program?.recipe?.rejection;
    if (!rejection?.startsWith(TIE)) return [];
    return [
      {
        code: 'guessed-main',
        level: 'decide',
        teams: [name],
        message: `${name} gets 0 because ${rejection.replace(/; keep one of them$/, '')}.`,
        remedy: `To choose one, ${withConfigLine(subject, exceptionLine(name, 'main', 'FILE'))}`,
      },
    ];
  });
