import { isClassUpload } from '../../../course/receipt.ts';
import { teamNameOf } from '../../../course/student.ts';
import { foldName } from '../../../support/fold-name.ts';
import { looseName } from '../loose-name.ts';
import type { Doubt, Rule } from '../rule.ts';
import { type Entrant, isRelative } from '../subject.ts';
import { ignoring } from '../wording.ts';

const STAFF_FILE =
  /^(solutions?|model[ _-]?(solution|answer)|starter([ _-]?code)?|template|skeleton|check(er)?|grader|gen(erator)?|baseline)$/;
/** What a browser, a file manager or a student adds to the name of a second copy. */
const COPY_MARK = /( ?\(\d+\)|[ ._-]+(copy|old|new|final|fixed|late|updated?|resubmi\w+|backup|v?\d))+$/;

/** Each entrant is one team of the class, once. Any other takes a rank, and may set the best or the worst value. */
export const extraEntrant: Rule = (subject) => {
  const { entrants, state } = subject;
  if (!entrants.some(({ submission }) => isClassUpload(submission))) return [];
  const rostered = new Set(state.settings.roster.map((student) => foldName(teamNameOf(student))));
  const names = new Map(entrants.toReversed().map(({ name }) => [looseName(name), name]));
  const doubtAbout = ({ name, submission }: Entrant): string | undefined => {
    const folded = foldName(name);
    if (rostered.size > 0) return rostered.has(folded) ? undefined : 'is not on the roster';
    if (!isClassUpload(submission)) return 'was named apart from the class, and is none of its teams';
    const original = [folded, folded.replace(COPY_MARK, '')]
      .map((each) => names.get(looseName(each)))
      .find((other) => other !== undefined && other !== name);
    if (original !== undefined) return `looks like a second upload of ${original}, which is graded apart`;
    return STAFF_FILE.test(folded) ? "looks like a file of the staff's" : undefined;
  };
  return entrants.flatMap((entrant): Doubt[] => {
    const doubt = doubtAbout(entrant);
    if (doubt === undefined) return [];
    const { name, submission } = entrant;
    return [
      {
        code: 'extra-entrant',
        level: 'decide',
        teams: [name],
        facts: name,
        message: `${name} ${doubt}. It is ranked as a team${isRelative(subject) ? ", and its values can move everyone's points" : ''}.`,
        remedy: `To leave it out, ${ignoring(subject, [submission.origin])}`,
      },
    ];
  });
};
