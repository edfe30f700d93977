import { exceptionLine } from '../../../course/exceptions.ts';
import { someNames } from '../../../support/plural.ts';
import type { Doubt, Rule } from '../rule.ts';
import type { Entrant } from '../subject.ts';
import { withConfigLine } from '../wording.ts';

/** No grade rests on our guess at which of a team's files is its program. */
export const guessedMain: Rule = (subject) =>
  subject.entrants.flatMap((entrant): Doubt[] => {
    const { name, submission } = entrant;
    const { mains = [], main } = submission.program?.guesses ?? {};
    const told = mains.length > 1 ? describe(entrant) : undefined;
    if (told === undefined) return [];
    const choice = main === mains[0] ? mains[1] : (main ?? mains[0]);
    const remedy = `To say which is meant, ${withConfigLine(subject, exceptionLine(name, 'main', choice))}`;
    return [{ code: 'guessed-main', teams: [name], ...told, remedy }];
  });

function describe({ name, submission, failsAll, player }: Entrant): Pick<Doubt, 'level' | 'message'> | undefined {
  const { mains = [], main, missingMain, failed = [] } = submission.program?.guesses ?? {};
  const others = someNames(mains.filter((path) => path !== main));
  if (player.exception?.main !== undefined && missingMain === undefined) return undefined;
  if (main === null)
    return { level: 'decide', message: `${name} gets 0, because any of ${others} could be its program.` };
  if (main !== mains[0]) {
    const message = `${name} is graded on ${main}, because ${mains[0]}, which looked more like its program, fails everywhere. If that one is meant, the team has 0.`;
    return { level: 'decide', message };
  }
  // Where every candidate was tried and failed, the zero is the team's own.
  if (!failsAll || mains.every((path) => failed.includes(path))) return undefined;
  return {
    level: 'decide',
    message: `${name} gets 0 with ${main} as its program, which is a guess: it also handed in ${others}.`,
  };
}
